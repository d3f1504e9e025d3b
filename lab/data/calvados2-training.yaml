# Monte Carlo of the made-up proteins to which the screened theory's constants are fitted. See lab/README.md.
grid: {model: calvados2, method: mc, points: calvados2-training-sequences.csv}
outputs: [form_factor]
