# More efficiencies for the networks. Each sequence has six pairs of labels, measured on the same 1,500 conformations.
grid: {method: mc, points: fret-more-sequences.csv}
