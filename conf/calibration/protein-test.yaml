# Monte Carlo of made-up proteins that no fit sees. See docs/calibration.md.
grid: {model: calvados2, method: mc, points: protein-test-sequences.csv}
outputs: [form_factor]
