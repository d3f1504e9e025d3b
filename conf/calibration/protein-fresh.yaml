# Monte Carlo of `gsc survey calvados2 --count 100 --seed 901`, which no fit has seen. See docs/calibration.md.
grid: {model: calvados2, method: mc, points: protein-fresh-sequences.csv}
outputs: [form_factor]
