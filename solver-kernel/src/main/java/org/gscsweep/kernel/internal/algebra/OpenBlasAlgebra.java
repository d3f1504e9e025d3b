package org.gscsweep.kernel.internal.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import org.jspecify.annotations.Nullable;

/**
 * The tuned back end. A symmetric S is split as T + Tᵀ with T lower triangular, and products go panel by panel over
 * the non-zero parts only, so a congruence costs little more than n³ operations where two general products cost 4n³.
 */
public final class OpenBlasAlgebra implements DenseAlgebra {
    private @Nullable NativeSquares squares;

    @Override
    public boolean cholesky(int n, double[] s) {
        NativeSquares.Doubles pair = reserve(n).doubles(n);
        pair.loadWork(s, 1);
        boolean definite = pair.cholesky(0, n);
        pair.storeLower(s);
        return definite;
    }

    @Override
    public void invert(int n, double[] l) {
        NativeSquares.Doubles pair = reserve(n).doubles(n);
        pair.loadFactor(l);
        pair.loadIdentity();
        int width = panelWidth(n);
        for (int j = 0; j < n; j += width) {
            pair.solve(j, Math.min(width, n - j));
        }
        pair.storeLower(l);
    }

    @Override
    public void multiply(int n, double[] l, double[] m, double[] out) {
        NativeSquares.Doubles pair = reserve(n).doubles(n);
        pair.loadFactor(l);
        pair.loadWork(m, 1);
        multiplyFromLeft(n, pair);
        pair.storeLower(out);
    }

    @Override
    public void gram(int n, double[] l, double[] out) {
        NativeSquares.Doubles pair = reserve(n).doubles(n);
        pair.loadFactor(l);
        pair.loadWork(l, 1);
        int width = panelWidth(n);
        for (int i = 0; i < n; i += width) {
            int end = Math.min(n, i + width);
            pair.trmm(CblasRight, CblasTrans, end - i, end, 0, pair.at(i, 0));
        }
        pair.storeLower(out);
    }

    /** With S = U + Uᵀ for a lower U, this is X + Xᵀ for X = U T + T U. */
    @Override
    public void anticommutator(int n, double[] s, double[] t, double[] out) {
        NativeSquares.Doubles pair = reserve(n).doubles(n);
        double[] half = s.clone();
        for (int i = 0; i < n; i++) {
            half[Packed.index(i, i)] /= 2;
        }
        pair.loadFactor(half);
        pair.loadSymmetricWork(t);
        pair.trmm(CblasLeft, CblasNoTrans, n, n, 0, 0);
        pair.storeSumWithTranspose(half);
        pair.loadSymmetricWork(t);
        pair.trmm(CblasRight, CblasNoTrans, n, n, 0, 0);
        pair.storeSumWithTranspose(out);
        Vectors.addScaled(1, half, out);
    }

    @Override
    public void congruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        NativeSquares.View pair = loadHalved(n, l, s, precision);
        multiplyFromLeft(n, pair);
        int width = panelWidth(n);
        for (int i = 0; i < n; i += width) {
            int end = Math.min(n, i + width);
            if (end < n) {
                pair.workTimesFactorTransposed(end - i, n - end, end, pair.at(i, 0), pair.at(end, 0), pair.at(i, end));
            }
            pair.trmm(CblasRight, CblasTrans, end - i, end, 0, pair.at(i, 0));
        }
        pair.storeSumWithTranspose(out);
    }

    @Override
    public void transposedCongruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        NativeSquares.View pair = loadHalved(n, l, s, precision);
        int width = panelWidth(n);
        for (int i = 0; i < n; i += width) {
            int end = Math.min(n, i + width);
            pair.trmm(CblasRight, CblasNoTrans, end - i, end, 0, pair.at(i, 0));
        }
        for (int j = 0; j < n; j += width) {
            int columns = Math.min(width, n - j);
            if (j > 0) {
                pair.factorTransposedTimesWork(j, columns, n - j, pair.at(j, 0), pair.at(j, j), pair.at(0, j));
            }
            pair.trmm(CblasLeft, CblasTrans, n - j, columns, pair.at(j, j), pair.at(j, j));
        }
        pair.storeSumWithTranspose(out);
    }

    @Override
    public void close() {
        if (squares != null) {
            squares.free();
            squares = null;
        }
    }

    private NativeSquares.View loadHalved(int n, double[] l, double[] s, Precision precision) {
        NativeSquares.View pair = precision == Precision.SINGLE
                ? reserve(n).floats(n)
                : reserve(n).doubles(n);
        pair.loadFactor(l);
        pair.loadWork(s, 0.5);
        return pair;
    }

    private static void multiplyFromLeft(int n, NativeSquares.View pair) {
        int width = panelWidth(n);
        for (int j = 0; j < n; j += width) {
            pair.trmm(CblasLeft, CblasNoTrans, n - j, Math.min(width, n - j), pair.at(j, j), pair.at(j, j));
        }
    }

    /** Narrow panels skip more zeros, but each call packs its operands again. */
    private static int panelWidth(int n) {
        return n < 56 ? n : Math.max(48, n / 128 * 16);
    }

    private NativeSquares reserve(int n) {
        if (squares == null || squares.capacity() < n) {
            close();
            squares = new NativeSquares(n);
        }
        return squares;
    }
}
