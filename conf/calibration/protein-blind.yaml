# Monte Carlo of made-up proteins that played no part in the fit, or in choosing its terms. See docs/calibration.md.
grid: {model: calvados2, method: mc, precision: 0.004, points: protein-blind-sequences.csv}
outputs: [form_factor]
