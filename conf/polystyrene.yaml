# Polystyrene in toluene, a good solvent, as beads of 1,000 g/mol. docs/tutorial.md shows where the bead's length comes from.
grid:
  architecture: open
  bead_mass: 1000
  bead_length: 1.06
  molar_mass: {from: 20000, to: 640000, count: 6, scale: log}
  method: mc
  precision: 0.03
outputs: [hydrodynamics]
