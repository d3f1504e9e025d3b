# The paper's 25 systems by Monte Carlo and by the theory, at the parameters that its tables state.
# Then:  gsc compare results/paper-monte-carlo
grid:
  - {<<: &both {method: [gsc, mc], a: [0.9, 1], precision: 0.005}, architecture: ring, n: 100, kappa: [0.01, 0.1, 0.2, 0.5, 2]}
  - {<<: *both, architecture: ring, n: [50, 100, 200, 300], stiffness: [0, 1, 5]}
  - {<<: *both, architecture: open, n: [150, 200]}
  - {<<: *both, architecture: star, f: [3, 6, 9, 12], arm_length: 50}
  - {<<: *both, architecture: ring, n: [100, 200], u0: 6}
outputs: [profile, rdf]
