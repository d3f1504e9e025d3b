# Monte Carlo of `lab/run survey calvados2 --count 120 --seed 1302`, which no fit has seen. See lab/README.md.
grid: {model: calvados2, method: mc, points: calvados2-test-sequences.csv}
outputs: [form_factor]
