# Monte Carlo of `gsc survey beads --count 100 --seed 912`, drawn after the last change to the theory. See docs/calibration.md.
grid: {method: mc, points: final-polymers.csv}
outputs: [form_factor]
monomers:
  H: {stickiness: 1}
  P: {stickiness: 0}
  B: {stickiness: 0.5, radius: 0.8}
  K: {stickiness: 0.2, charge: 1}
  E: {stickiness: 0.2, charge: -1}
