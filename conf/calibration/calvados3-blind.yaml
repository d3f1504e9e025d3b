# The sequences of protein-blind in CALVADOS 3, to which no constant is fitted. See docs/proteins.md.
grid: {model: calvados3, method: mc, precision: 0.008, points: protein-blind-sequences.csv}
outputs: [form_factor]
