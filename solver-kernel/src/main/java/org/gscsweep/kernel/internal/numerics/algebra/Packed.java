package org.gscsweep.kernel.internal.numerics.algebra;

/** The storage of every matrix here: the lower triangle, row after row, of a symmetric or lower-triangular matrix. */
public final class Packed {
    private Packed() {}

    /** The entries of an n × n triangle, which is also where row n starts. */
    public static int size(int n) {
        return (int) ((long) n * (n + 1) / 2);
    }

    public static int index(int row, int column) {
        return size(row) + column;
    }

    /** Mirrors in the anti-diagonal, in place. For a symmetric matrix this reverses the order of the coordinates. */
    public static void antiTranspose(int n, double[] matrix) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i && i + j < n - 1; j++) {
                int here = index(i, j);
                int there = index(n - 1 - j, n - 1 - i);
                double kept = matrix[here];
                matrix[here] = matrix[there];
                matrix[there] = kept;
            }
        }
    }
}
