# The GSC curves of the paper's nine figures. Then:  gsc report results/paper-figures
# The paper's D is r2/3.
grid:
  - {architecture: ring, n: 300}                                  # 1: rdf of a coil
  - {architecture: open, n: 200, a: [0.9, 1]}                     # 2: profile of an open chain
  - {architecture: ring, n: 300, stiffness: [1, 5], a: [0.9, 1]}  # 3 and 4: profiles of stiff rings
  - {architecture: star, f: 12, arm_length: 50, a: [0.9, 1]}      # 5: profile of a star
  - {architecture: ring, n: 200, u0: 6, a: [0.9, 1]}              # 6, and the inset of 1: a globule
  - {architecture: ring, n: 150, u0: &scan {from: 0, to: 6, step: 0.1}, a: [0.9, 1]}  # 7 and 8: rg2 and energy
  - {architecture: ring, n: [50, 100, 200, 300], u0: *scan}       # 9: the energy's slope
outputs: [profile, rdf]
