# Monte Carlo of `lab/run survey calvados3 --count 100 --seed 1303`, which no fit has seen. See lab/README.md.
grid: {model: calvados3, method: mc, points: calvados3-test-sequences.csv}
outputs: [form_factor]
