package org.gscsweep.kernel.internal.numerics.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strmm;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.bytedeco.javacpp.FloatPointer;

/** Single precision, for products that only propose a step. */
final class FloatWorkspace extends BlasWorkspace {
    // Added to the factor's entries: too small to matter, but it keeps products clear of slow subnormal floats.
    private static final float NEGLIGIBLE = 1e-15f;

    private final FloatBuffer factorValues;
    private final FloatBuffer workValues;
    private final FloatPointer l;
    private final FloatPointer w;
    private final FloatPointer result;
    private final float[] row;

    FloatWorkspace(FloatBuffer factor, FloatBuffer work, int capacity) {
        factorValues = factor;
        workValues = work;
        l = new FloatPointer(factor);
        w = new FloatPointer(work);
        result = new FloatPointer(work);
        row = new float[capacity];
    }

    static float narrowed(double entryOfFactor) {
        return (float) entryOfFactor + NEGLIGIBLE;
    }

    void loadFactorRows(int top, int width, FloatBuffer rows) {
        for (int i = 0; i < rows.capacity() / width; i++) {
            factorValues.put(at(top + i, 0), rows, i * width, width);
        }
    }

    @Override
    void loadFactor(double[] packed) {
        for (int i = 0; i < n; i++) {
            int start = Packed.size(i);
            for (int j = 0; j <= i; j++) {
                row[j] = narrowed(packed[start + j]);
            }
            factorValues.put(at(i, 0), row, 0, i + 1);
        }
    }

    @Override
    void loadWork(double[] packed, double diagonalScale) {
        Arrays.fill(row, 0);
        for (int i = 0; i < n; i++) {
            int start = Packed.size(i);
            for (int j = 0; j < i; j++) {
                row[j] = (float) packed[start + j];
            }
            row[i] = (float) (diagonalScale * packed[start + i]);
            workValues.put(at(i, 0), row, 0, n);
        }
    }

    /** Replaces the work matrix W by T W Tᵀ. The buffers are sized for doubles, so there is room for W Tᵀ behind W. */
    void transformWork(double[] t) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                row[j] = narrowed(t[i * n + j]);
            }
            factorValues.put(at(i, 0), row, 0, n);
        }
        workTimesFactorTransposed(n, n, n, 0, 0, at(n, 0));
        factorTimesWork(n, n, n, 0, at(n, 0), 0);
    }

    @Override
    void trmm(int side, int transpose, int rows, int columns, int factor, int work) {
        l.position(factor);
        w.position(work);
        cblas_strmm(CblasRowMajor, side, CblasLower, transpose, CblasNonUnit, rows, columns, 1, l, stride, w, stride);
    }

    @Override
    void workTimesFactorTransposed(int rows, int columns, int inner, int work, int factor, int target) {
        gemm(CblasNoTrans, CblasTrans, rows, columns, inner, w.position(work), l.position(factor), target);
    }

    @Override
    void factorTransposedTimesWork(int rows, int columns, int inner, int factor, int work, int target) {
        gemm(CblasTrans, CblasNoTrans, rows, columns, inner, l.position(factor), w.position(work), target);
    }

    void factorTimesWork(int rows, int columns, int inner, int factor, int work, int target) {
        gemm(CblasNoTrans, CblasNoTrans, rows, columns, inner, l.position(factor), w.position(work), target);
    }

    void workTimesFactor(int rows, int columns, int inner, int work, int factor, int target) {
        gemm(CblasNoTrans, CblasNoTrans, rows, columns, inner, w.position(work), l.position(factor), target);
    }

    void copyWork(int rows, int columns, int source, int target) {
        for (int i = 0; i < rows && columns > 0; i++) {
            workValues.put(target + at(i, 0), workValues, source + at(i, 0), columns);
        }
    }

    private void gemm(int ta, int tb, int rows, int columns, int inner, FloatPointer a, FloatPointer b, int to) {
        result.position(to);
        cblas_sgemm(CblasRowMajor, ta, tb, rows, columns, inner, 1, a, stride, b, stride, 0, result, stride);
    }

    @Override
    void storeSums(int i, int from, int to, double[] packed) {
        int start = Packed.size(i);
        for (int j = from; j < to; j++) {
            packed[start + j] = workValues.get(at(i, j)) + workValues.get(at(j, i));
        }
    }
}
