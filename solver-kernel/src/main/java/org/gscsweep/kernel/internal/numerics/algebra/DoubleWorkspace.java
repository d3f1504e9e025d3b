package org.gscsweep.kernel.internal.numerics.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrmm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;

/** Double precision, which also factors and inverts. */
final class DoubleWorkspace extends BlasWorkspace {
    private static final int SMALLEST_HALVED = 20;

    private final DoubleBuffer factorValues;
    private final DoubleBuffer workValues;
    private final DoublePointer l;
    private final DoublePointer w;
    private final DoublePointer result;
    private final double[] zeros;

    DoubleWorkspace(DoubleBuffer factor, DoubleBuffer work, int capacity) {
        factorValues = factor;
        workValues = work;
        l = new DoublePointer(factor);
        w = new DoublePointer(work);
        result = new DoublePointer(work);
        zeros = new double[capacity];
    }

    @Override
    void loadFactor(double[] packed) {
        for (int i = 0; i < n; i++) {
            factorValues.put(at(i, 0), packed, Packed.size(i), i + 1);
        }
    }

    @Override
    void loadWork(double[] packed, double diagonalScale) {
        for (int i = 0; i < n; i++) {
            workValues.put(at(i, 0), packed, Packed.size(i), i);
            workValues.put(at(i, i), diagonalScale * packed[Packed.index(i, i)]);
            workValues.put(at(i, i + 1), zeros, 0, n - i - 1);
        }
    }

    void loadSymmetricWork(double[] packed) {
        for (int i = 0; i < n; i++) {
            int start = Packed.size(i);
            workValues.put(at(i, 0), packed, start, i + 1);
            for (int j = 0; j < i; j++) {
                workValues.put(at(j, i), packed[start + j]);
            }
        }
    }

    void storeLower(double[] packed) {
        for (int i = 0; i < n; i++) {
            workValues.get(at(i, 0), packed, Packed.size(i), i + 1);
        }
    }

    /** Factors a diagonal block of the work matrix by halves, so that nearly all the work is in products. */
    boolean cholesky(int from, int size) {
        if (size <= SMALLEST_HALVED) {
            return smallCholesky(from, from + size);
        }
        int first = size / 2;
        int rest = size - first;
        int split = from + first;
        if (!cholesky(from, first)) {
            return false;
        }
        w.position(at(split, from));
        result.position(at(from, from));
        cblas_dtrsm(
                CblasRowMajor,
                CblasRight,
                CblasLower,
                CblasTrans,
                CblasNonUnit,
                rest,
                first,
                1,
                result,
                stride,
                w,
                stride);
        result.position(at(split, split));
        cblas_dsyrk(CblasRowMajor, CblasLower, CblasNoTrans, rest, first, -1, w, stride, 1, result, stride);
        return cholesky(split, rest);
    }

    private boolean smallCholesky(int from, int to) {
        for (int i = from; i < to; i++) {
            for (int j = from; j <= i; j++) {
                double left = workValues.get(at(i, j));
                for (int k = from; k < j; k++) {
                    left -= workValues.get(at(i, k)) * workValues.get(at(j, k));
                }
                if (i == j && !(left > 0)) {
                    return false;
                }
                workValues.put(at(i, j), i == j ? Math.sqrt(left) : left / workValues.get(at(j, j)));
            }
        }
        return true;
    }

    double factorAt(int row, int column) {
        return factorValues.get(at(row, column));
    }

    /** MᵀM, where M is the factor's columns from {@code first} up to {@code end}, in the rows from {@code end} on. */
    double[][] gramBelow(int first, int end) {
        int width = end - first;
        l.position(at(end, first));
        gemm(CblasTrans, CblasNoTrans, width, width, n - end, l, l, 0);
        double[][] gram = new double[width][width];
        for (int i = 0; i < width; i++) {
            workValues.get(at(i, 0), gram[i]);
        }
        return gram;
    }

    /** Writes the products of that M with some vectors over its last columns. */
    void projectBelow(int first, int end, double[][] vectors) {
        int count = vectors.length;
        for (int k = 0; k < count; k++) {
            workValues.put(at(k, 0), vectors[k]);
        }
        gemm(
                CblasNoTrans,
                CblasTrans,
                n - end,
                count,
                end - first,
                l.position(at(end, first)),
                w.position(0),
                at(end, 0));
        for (int i = end; i < n; i++) {
            factorValues.put(at(i, end - count), workValues, at(i, 0), count);
        }
    }

    void loadIdentity() {
        for (int i = 0; i < n; i++) {
            workValues.put(at(i, 0), zeros, 0, n).put(at(i, i), 1);
        }
    }

    /** Divides some columns of the work matrix, from their diagonal down, by the factor. */
    void solve(int from, int columns) {
        l.position(at(from, from));
        w.position(at(from, from));
        cblas_dtrsm(
                CblasRowMajor,
                CblasLeft,
                CblasLower,
                CblasNoTrans,
                CblasNonUnit,
                n - from,
                columns,
                1,
                l,
                stride,
                w,
                stride);
    }

    @Override
    void trmm(int side, int transpose, int rows, int columns, int factor, int work) {
        l.position(factor);
        w.position(work);
        cblas_dtrmm(CblasRowMajor, side, CblasLower, transpose, CblasNonUnit, rows, columns, 1, l, stride, w, stride);
    }

    @Override
    void workTimesFactorTransposed(int rows, int columns, int inner, int work, int factor, int target) {
        gemm(CblasNoTrans, CblasTrans, rows, columns, inner, w.position(work), l.position(factor), target);
    }

    @Override
    void factorTransposedTimesWork(int rows, int columns, int inner, int factor, int work, int target) {
        gemm(CblasTrans, CblasNoTrans, rows, columns, inner, l.position(factor), w.position(work), target);
    }

    private void gemm(int ta, int tb, int rows, int columns, int inner, DoublePointer a, DoublePointer b, int to) {
        result.position(to);
        cblas_dgemm(CblasRowMajor, ta, tb, rows, columns, inner, 1, a, stride, b, stride, 0, result, stride);
    }

    @Override
    void storeSums(int row, int from, int to, double[] packed) {
        int start = Packed.size(row);
        for (int j = from; j < to; j++) {
            packed[start + j] = workValues.get(at(row, j)) + workValues.get(at(j, row));
        }
    }
}
