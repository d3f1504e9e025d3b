# Monte Carlo of `lab/run survey beads --count 200 --seed 1301`, which no fit has seen. See lab/README.md.
grid: {method: mc, points: beads-test-polymers.csv}
outputs: [form_factor]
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
