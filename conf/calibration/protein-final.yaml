# Monte Carlo of `gsc survey calvados2 --count 120 --seed 1302`, which no fit has seen. See docs/calibration.md.
grid: {model: calvados2, method: mc, points: protein-final-sequences.csv}
outputs: [form_factor]
