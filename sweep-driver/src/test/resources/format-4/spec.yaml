grid:
  - {architecture: random, branch_points: 2, n: 16, realisation: [1, 2], bead_length: 1.06, bead_mass: 1000, method: auto, accuracy: 0.1}
  - {architecture: pompom, f: 3, n: 4, arm_length: 2, u0: 1, method: [gsc, screened, kinetics]}
  - {architecture: open, molar_mass: 1200, bead_mass: 100, bead_length: 0.7, charge: 0.2, ionic_strength: 0.1, force: 2, precision: 0.1}
  - {model: calvados2, sequence: DSHAKRHHGYKRKFHE, labels: 2-15, accuracy: 0.1}
  - {model: calvados2, sequence: GRGYGRGYGRGY, partner: GDSEGDSEGDSE, ionic_strength: 0.05, accuracy: 0.5}
times: [0, 1]
outputs: [profile, distances, form_factor, rdf, minima, conformations, hydrodynamics, contacts, complex, condensation]
frames: 2
