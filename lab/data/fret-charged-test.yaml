# More of the kind of fret-charged, which no training has seen.
grid: {method: mc, points: fret-charged-test-sequences.csv}
