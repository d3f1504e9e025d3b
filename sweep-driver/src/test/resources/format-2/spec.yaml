grid:
  - {architecture: ring, n: 3, method: [gsc, screened, kinetics, mc]}
  - {architecture: open, sequence: HPPH, u0: 3}
  - {model: calvados2, sequence: DSHAKRHHGYKB, sequence_name: peptide, mutations: [none, Y10F], ph: 6}
  - {model: calvados2, sequence: AXA}
monomers: {H: {}, P: {stickiness: 0}}
times: [0, 1]
outputs: [profile, distances, form_factor, rdf, minima, conformations]
frames: 2
