# Monte Carlo of more polymers for the networks, richest through the collapse. See lab/README.md.
grid: {method: mc, points: beads-more-polymers.csv}
monomers:
  H: {stickiness: 1}
  P: {stickiness: 0}
  B: {stickiness: 0.5, radius: 0.8}
  K: {stickiness: 0.2, charge: 1}
  E: {stickiness: 0.2, charge: -1}
  G: {stickiness: 0, radius: 0.8}
  T: {stickiness: 1, radius: 0.3}
  M: {stickiness: 0.5}
  L: {stickiness: 1, radius: 0.7}
  S: {stickiness: 0, radius: 0.35}
  X: {stickiness: 0}
  Y: {stickiness: 0}
pairs: {X-Y: 1}
