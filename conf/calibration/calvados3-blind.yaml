# The sequences of protein-blind in CALVADOS 3, to which no constant is fitted. See docs/screened.md.
grid: {model: calvados3, method: mc, points: protein-blind-sequences.csv}
outputs: [form_factor]
