# The collapse of one chain by both theories and by Monte Carlo. Then:
#   gsc plot results/three-methods --x u0 --y rg2 --by method --out three-methods.svg
grid:
  - {architecture: open, n: 80, u0: {from: 0, to: 4, step: 0.1}, method: [gsc, screened]}
  - {architecture: open, n: 80, u0: {from: 0, to: 4, step: 0.4}, method: mc, precision: 0.015}
