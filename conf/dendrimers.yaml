# Dendrimers by generation. Then:  gsc branching results/dendrimers
grid:
  architecture: dendrimer
  f: 3
  generations: {from: 1, to: 6, step: 1}
  spacer: [1, 2]
