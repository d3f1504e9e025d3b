# The paper's figure of the energy's slope, by Monte Carlo. Then:  gsc transition results/sharpening-monte-carlo
grid:
  - {architecture: ring, n: 50, u0: {from: 1, to: 4.5, step: 0.25}, method: mc, precision: 0.008}
  - {architecture: ring, n: 100, u0: {from: 1.25, to: 3.5, step: 0.125}, method: mc, precision: 0.008}
  - {architecture: ring, n: [200, 300], u0: {from: 1.4, to: 2.8, step: 0.1}, method: mc, precision: 0.008}
