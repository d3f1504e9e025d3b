# Monte Carlo of the made-up proteins to which the screened theory's constants are fitted. See docs/calibration.md.
grid: {model: calvados2, method: mc, points: protein-training-sequences.csv}
outputs: [form_factor]
