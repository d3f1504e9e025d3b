# Rings and stars from good solvent into the globule. The README and the tutorial analyse it.
grid:
  architecture: [ring, star]
  n: [24, 48, 96]                       # monomers
  f: [3, 4]                             # arms of a star
  u0: {from: 0, to: 5.5, step: 0.25}    # attraction
  stiffness: [0, 0.5]                   # λ
  a: [0.9, 1]                           # packing factor
refine: {tolerance: 0.01}               # adds points around each collapse
