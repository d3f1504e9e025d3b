# Polystyrene in toluene. One bead stands for 1,000 g/mol, and ℓ for 1.06 nm; docs/tutorial.md says why.
grid: {architecture: open, n: [50, 100, 200, 400], method: auto, accuracy: 0.04}
outputs: [hydrodynamics]
