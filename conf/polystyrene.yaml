# Polystyrene in toluene. One bead stands for 1,100 g/mol, and l for 0.7 nm; docs/tutorial.md says why.
grid: {architecture: open, n: [50, 100, 200, 400], method: auto, accuracy: 0.04}
outputs: [hydrodynamics]
