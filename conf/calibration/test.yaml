# Monte Carlo of the polymers on which the screened theory is judged. No fit may see them. See docs/calibration.md.
grid: {method: mc, points: test-polymers.csv}
outputs: [form_factor]
monomers:
  H: {stickiness: 1}
  P: {stickiness: 0}
  B: {stickiness: 0.5, radius: 0.8}
  K: {stickiness: 0.2, charge: 1}
  E: {stickiness: 0.2, charge: -1}
