# Where the theory leaves Monte Carlo, which is what sets the thresholds of `warning`. Then:  gsc compare results/range-of-gsc
grid:
  - {<<: &both {method: [gsc, mc], precision: 0.01}, architecture: open, n: 40, kappa: [1, 2, 3, 4, 5, 6, 8, 12, 30]}
  - {<<: *both, architecture: open, n: 40, kappa: [2, 3, 4, 6], u0: 4}
  - {<<: *both, architecture: open, n: 40, stiffness: [2, 5, 20, 100]}
  - {<<: *both, architecture: ring, n: [20, 50], u0: [3, 4, 6, 8, 10, 12, 15]}
  - {<<: *both, architecture: star, f: [12, 24, 48, 96], arm_length: 2}
  - {<<: *both, architecture: dendrimer, f: 3, generations: [4, 6], spacer: 1}
