# Rings of up to a million monomers, whose exponent drifts to 2/3. Then:  gsc fit results/large-rings --local
grid:
  architecture: ring
  n: {from: 100, to: 1e6, count: 5, scale: log}
