package org.gscsweep.kernel.internal.numerics.algebra;

/** A triangular factor and a work matrix, and the BLAS calls on them in one precision. Arguments named for a matrix are offsets into it, from {@link #at}. */
abstract class BlasWorkspace {
    private static final int STRIP = 256;

    int n;
    int stride;

    /** An odd multiple of 16, so that rows start on cache lines and a column does not fall in one cache set. */
    static int stride(int n) {
        return (n + 15) / 16 * 16 | 16;
    }

    final void resize(int size) {
        n = size;
        stride = stride(size);
    }

    final int at(int row, int column) {
        return row * stride + column;
    }

    abstract void loadFactor(double[] packed);

    /** Loads a lower triangle with its diagonal scaled, and zeros above it. */
    abstract void loadWork(double[] packed, double diagonalScale);

    /** Multiplies a part of the work matrix by a diagonal block of the factor, in place. */
    abstract void trmm(int side, int transpose, int rows, int columns, int factor, int work);

    abstract void workTimesFactorTransposed(int rows, int columns, int inner, int work, int factor, int target);

    abstract void factorTransposedTimesWork(int rows, int columns, int inner, int factor, int work, int target);

    /** Writes entries {@code from} to {@code to} of a row of work + workᵀ. */
    abstract void storeSums(int row, int from, int to, double[] packed);

    final void storeSumWithTranspose(double[] packed) {
        // Strips of columns keep the transposed reads in cache.
        for (int from = 0; from < n; from += STRIP) {
            for (int i = from; i < n; i++) {
                storeSums(i, from, Math.min(i + 1, from + STRIP), packed);
            }
        }
    }
}
