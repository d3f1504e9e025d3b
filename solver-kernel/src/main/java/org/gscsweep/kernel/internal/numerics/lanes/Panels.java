package org.gscsweep.kernel.internal.numerics.lanes;

/**
 * Products with a small symmetric matrix of doubles, held in panels of {@link #WIDTH} columns: entry (j, c) of a matrix
 * with room for m rows is at {@link #index}. Only the first {@code used} rows and columns count, which is a multiple of the
 * width. Both implementations do the same operations in the same order. Stateless.
 */
public interface Panels {
    int WIDTH = 8;

    static int index(int room, int row, int column) {
        return (column & -WIDTH) * room + row * WIDTH + (column & (WIDTH - 1));
    }

    /** Adds u vᵀ to the lower triangle, and to some entries above it. */
    void addOuter(double[] matrix, int room, int used, double[] u, double[] v);

    /** The same for u vᵀ + v uᵀ. */
    void addSymmetricOuter(double[] matrix, int room, int used, double[] u, double[] v);

    /** y = M x. */
    void times(double[] matrix, int room, int used, double[] x, double[] y);

    /** y = M x, and its change dy = dM x + M dx. */
    void timesWithChange(
            double[] matrix, double[] change, int room, int used, double[] x, double[] dx, double[] y, double[] dy);
}
