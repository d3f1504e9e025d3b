# Where the paper's theory leaves Monte Carlo, which sets the thresholds of `warning`. Then:  gsc compare results/range-of-gsc
grid:
  - {<<: &both {method: [gsc, mc]}, architecture: open, n: 40, kappa: [1, 2, 3, 4, 6, 12, 30]}
  - {<<: *both, architecture: ring, n: 20, u0: [10, 15, 20]}
  - {<<: *both, architecture: ring, n: 50, u0: [6, 8, 10, 12]}
  - {<<: *both, architecture: star, f: 96, arm_length: 2}
