# Monte Carlo of a survey with fewer kinds of copolymer, which no fit has seen. See docs/calibration.md.
grid: {method: mc, points: fresh-polymers.csv}
outputs: [form_factor]
monomers:
  H: {stickiness: 1}
  P: {stickiness: 0}
  B: {stickiness: 0.5, radius: 0.8}
  K: {stickiness: 0.2, charge: 1}
  E: {stickiness: 0.2, charge: -1}
