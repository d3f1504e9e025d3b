grid:
  - {architecture: star, f: 3, n: 9, u0: 1, method: [gsc, screened, kinetics, mc, auto], precision: 0.05}
  - {model: calvados3, structure_file: two-helices.pdb, domains: "4-28,45-69", region: 20-52, method: mc, precision: 0.05}
  - {model: calvados2, sequence: DSHAKRHHGYKRKFHE, mutations: [none, A4_K5del], titration: all, labels: 2-15, dye_length: 9}
  - {model: calvados2, sequence: GRGYGRGYGRGY, partner: GDSEGDSE, method: mc, precision: 0.1}
times: [0, 1]
outputs: [profile, distances, form_factor, rdf, minima, conformations, hydrodynamics, contacts, condensation]
frames: 2
