# Tables 1 and 2 of Timoshenko and Kuznetsov: 25 systems at two packing factors.
# Print them with:  gsc sql results/paper-tables --file notebooks/paper-tables.sql
name: paper-tables
grid:
  - {architecture: ring, n: 100, kappa: [0.01, 0.1, 0.2, 0.5, 2], a: [0.9, 1]}
  - {architecture: ring, n: [50, 100, 200, 300], stiffness: [0, 1, 5], a: [0.9, 1]}
  - {architecture: open, n: [150, 200], a: [0.9, 1]}
  # The paper labels its stars as flexible, but its GSC values are those of stiffness 0.1.
  - {architecture: star, f: [3, 6, 9, 12], arm_length: 50, stiffness: 0.1, a: [0.9, 1]}
  # Its globules at a = 0.9 are labelled u0 = 6, but are those of 5.5/0.9.
  - {architecture: ring, n: [100, 200], u0: 6.1111111111, a: 0.9}
  - {architecture: ring, n: [100, 200], u0: 6, a: 1}
