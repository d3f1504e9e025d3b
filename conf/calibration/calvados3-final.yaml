# Monte Carlo of `gsc survey calvados3 --count 100 --seed 1303`, which no fit has seen. See docs/calibration.md.
grid: {model: calvados3, method: mc, points: calvados3-final-sequences.csv}
outputs: [form_factor]
