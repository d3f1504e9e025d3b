package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.List;
import java.util.stream.IntStream;

/** Part of the pairs of a chain with no symmetry: all that some consecutive monomers have with earlier ones, and those of every joint. */
public final class SlabLayout implements PairLayout {
    private final int from;
    private final int to;
    private final int[] rowStart;

    /** The monomers {@code from} to {@code to} − 1. */
    public SlabLayout(int monomers, int from, int to) {
        this.from = from;
        this.to = to;
        rowStart = new int[monomers + 1];
        for (int i = 0; i < monomers; i++) {
            rowStart[i + 1] = rowStart[i] + i - firstPartner(i);
        }
    }

    /** The values of its pairs, from those of another layout of the same chain. */
    public double[] read(PairLayout whole, double[] ofPairs) {
        double[] values = new double[pairs()];
        double[] row = new double[to];
        for (int i = 1; i < monomers(); i++) {
            if (i >= from && i < to) {
                whole.readRow(i, ofPairs, row);
                System.arraycopy(row, 0, values, rowStart[i], i);
            } else {
                for (int j = firstPartner(i); j < i; j++) {
                    values[pairOf(i, j)] = whole.valueAt(ofPairs, i, j);
                }
            }
        }
        return values;
    }

    private int firstPartner(int monomer) {
        return monomer >= from && monomer < to ? 0 : Math.max(0, monomer - 2);
    }

    @Override
    public int monomers() {
        return rowStart.length - 1;
    }

    @Override
    public int pairs() {
        return rowStart[monomers()];
    }

    @Override
    public int sites() {
        return monomers();
    }

    @Override
    public List<Run> runs() {
        return IntStream.range(1, monomers())
                .mapToObj(i -> new Run(rowStart[i], i - firstPartner(i), i, firstPartner(i), 1, 1))
                .toList();
    }

    @Override
    public int siteCount(int site) {
        return 1;
    }

    @Override
    public int monomerAt(int node) {
        return node;
    }

    @Override
    public int siteOf(int monomer) {
        return monomer;
    }

    @Override
    public void tabulate(PairFunction function, double[] out) {
        for (int i = 1, pair = 0; i < monomers(); i++) {
            for (int j = firstPartner(i); j < i; j++) {
                out[pair++] = function.of(i, j);
            }
        }
    }

    @Override
    public int pairOf(int first, int second) {
        int later = Math.max(first, second);
        return rowStart[later] + Math.min(first, second) - firstPartner(later);
    }
}
