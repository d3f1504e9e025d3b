# Sequences of short runs of charge, phosphates among them. Each has six pairs of labels, measured on the same 1,200 conformations.
# The table lacks those whose size `auto` would sample anyway.
grid: {method: mc, points: fret-charged-sequences.csv}
