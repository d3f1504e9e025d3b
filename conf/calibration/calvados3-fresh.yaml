# Monte Carlo of `gsc survey calvados3 --count 70 --seed 903`, which no fit has seen. See docs/calibration.md.
grid: {model: calvados3, method: mc, points: calvados3-fresh-sequences.csv}
outputs: [form_factor]
