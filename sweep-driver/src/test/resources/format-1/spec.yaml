name: format-1
grid:
  - {architecture: ring, n: 3, u0: 1}
  - {architecture: star, f: 3, n: 6, charge: 0.5, bjerrum: 1, debye: 2, search: thorough}
  - {architecture: comb, n: 4, spacing: 2, side_length: 1, stiffness: 0.5}
  - {architecture: dendrimer, f: 3, generations: 2, spacer: 1, a: 1}
  - {architecture: custom, topology: tadpole.txt}
  - {architecture: open, sequence: H2P3, u0: 2}
  - {architecture: open, n: 4, method: mc, seed: [1, 2], precision: 0.05}
  - {architecture: open, n: 5, method: kinetics, u0_start: 1, hydrodynamic_radius: [0.1, 9]}
monomers: {H: {}, P: {stickiness: 0, radius: 0.4}}
pairs: {H-P: 0.2}
times: [0.5, 2]
outputs: [profile, distances, form_factor, rdf, minima]
