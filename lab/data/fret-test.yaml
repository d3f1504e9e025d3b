# Sampled FRET efficiencies that no fit has seen, from the surveys with seeds 1403 and 1404.
# The last 24 sequences have oppositely charged ends, with a label on each.
grid:
  - {model: calvados2, method: mc, points: fret-test-sequences.csv}
  - {method: mc, points: fret-test-polymers.csv}
monomers:
  H: {stickiness: 1}
  P: {stickiness: 0}
  B: {stickiness: 0.5, radius: 0.8}
  K: {stickiness: 0.2, charge: 1}
  E: {stickiness: 0.2, charge: -1}
  G: {stickiness: 0, radius: 0.8}
  T: {stickiness: 1, radius: 0.3}
  X: {stickiness: 0}
  Y: {stickiness: 0}
pairs: {X-Y: 1}
