# The paper's fit of the swelling exponent for rings. Then:  gsc fit results/swelling-exponent
grid:
  architecture: ring
  n: [50, 100, 200, 300, 500]
  a: [0.9, 1]
