# Polymers of up to 220 beads from the survey with seed 7201. Each has six pairs of labels, measured on the same 1,200 conformations.
grid: {method: mc, points: fret-beads-polymers.csv}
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
