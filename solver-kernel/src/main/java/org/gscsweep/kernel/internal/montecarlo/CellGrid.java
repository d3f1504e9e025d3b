package org.gscsweep.kernel.internal.montecarlo;

import java.util.Arrays;

/** Finds the monomers that can touch a point, through a hash of cubic cells twice the largest contact distance wide. */
final class CellGrid {
    static final int NONE = -1;
    static final int CELLS_NEARBY = 8;

    private final double inverseWidth;
    private final int mask;
    private final int[] first;
    private final int[] next;
    private final int[] bucketOf;

    CellGrid(int monomers, double largestContact) {
        inverseWidth = 0.5 / largestContact;
        first = new int[16 * Integer.highestOneBit(monomers)];
        mask = first.length - 1;
        next = new int[monomers];
        bucketOf = new int[monomers];
        Arrays.fill(first, NONE);
        Arrays.fill(bucketOf, NONE);
    }

    /** Adds a monomer, or moves it. */
    void place(int monomer, double x, double y, double z) {
        int bucket = bucket(cell(x, 0), cell(y, 0), cell(z, 0));
        int old = bucketOf[monomer];
        if (bucket == old) {
            return;
        }
        if (old != NONE) {
            if (first[old] == monomer) {
                first[old] = next[monomer];
            } else {
                int before = first[old];
                while (next[before] != monomer) {
                    before = next[before];
                }
                next[before] = next[monomer];
            }
        }
        next[monomer] = first[bucket];
        first[bucket] = monomer;
        bucketOf[monomer] = bucket;
    }

    /** Writes the first monomer of each of the eight cells round the corner nearest to a point. */
    void nearby(double x, double y, double z, int[] out) {
        int cx = cell(x, 0.5);
        int cy = cell(y, 0.5);
        int cz = cell(z, 0.5);
        for (int k = 0; k < CELLS_NEARBY; k++) {
            out[k] = first[bucket(cx + (k & 1), cy + (k >> 1 & 1), cz + (k >> 2))];
        }
    }

    /** The next monomer of the same cell. */
    int after(int monomer) {
        return next[monomer];
    }

    private int cell(double coordinate, double shift) {
        return (int) (long) Math.floor(coordinate * inverseWidth - shift);
    }

    private int bucket(int x, int y, int z) {
        return (x + 7919 * y + 1_299_709 * z) & mask;
    }
}
