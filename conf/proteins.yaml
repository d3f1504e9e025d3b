# Well-known disordered proteins, each under the conditions of its SAXS measurement.
# notebooks/proteins.ipynb sets the results beside the measured sizes.
grid: {model: calvados2, points: proteins.csv}
