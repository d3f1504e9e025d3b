# The collapse of rings as they grow. Then:  gsc transition results/sharpening
grid:
  architecture: ring
  n: [50, 100, 200, 300, 1000, 10000]
  u0: {from: 0, to: 6, step: 0.25}
refine: {tolerance: 0.001}
