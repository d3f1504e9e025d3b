# Monte Carlo of the polymers to which the screened theory's constants are fitted. See docs/calibration.md.
grid: {method: mc, points: training-polymers.csv}
outputs: [form_factor]
monomers:
  H: {stickiness: 1}
  P: {stickiness: 0}
  B: {stickiness: 0.5, radius: 0.8}
  K: {stickiness: 0.2, charge: 1}
  E: {stickiness: 0.2, charge: -1}
