# A ring, an open chain and a star, as coils and as globules, with every table of their structure.
grid:
  architecture: [ring, open, star]
  n: 120
  f: 4
  u0: [0, 5]
outputs: [profile, distances, form_factor, rdf]
