# A charged chain shrinks as salt shortens the Debye length.
grid:
  architecture: open
  n: [50, 100, 200]
  charge: 1
  bjerrum: 1
  debye: {from: 0.1, to: 100, count: 13, scale: log}
