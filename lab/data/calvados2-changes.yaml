# Monte Carlo of six made-up peptides, each with nine mutations and at three salts. No constant is fitted to it.
grid: {model: calvados2, method: mc, points: calvados2-changes-sequences.csv}
outputs: [form_factor]
