# Rings of several sizes collapse after a sudden change to poor solvent, with and without hydrodynamics.
grid:
  architecture: ring
  n: [50, 100, 200, 400]
  method: kinetics
  u0_start: 0
  u0: 4
  hydrodynamic_radius: [0, 0.25]
times: {from: 0.1, to: 10000, count: 51, scale: log}
