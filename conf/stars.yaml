# Stars of 120 monomers against their number of arms. Then:
#   gsc plot results/stars --from branching --x f --y g --by u0 --where "u0 in (0, 1.5, 2)" --out g.svg
grid:
  - {architecture: star, f: [3, 4, 6, 8, 12], n: 120, u0: {from: 0, to: 4, step: 0.125}, method: screened}
  - {architecture: star, f: [3, 4, 6, 8, 12], n: 120, method: mc}
outputs: [conformations]
frames: 10
