# A stiff ring's phase diagram: it collapses by jumps, into toroids of more and more turns.
# Then:  gsc transition results/stiff-ring   and   gsc report results/stiff-ring
grid:
  architecture: ring
  n: 60
  stiffness: [0, 2, 5, 10, 15, 20]
  u0: {from: 2, to: 10, step: 0.25}
outputs: [minima]
