package org.gscsweep.kernel.internal.algebra;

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
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strmm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;

/**
 * Two off-heap square matrices, a triangular factor and a work matrix, seen as doubles or as floats. OpenBLAS runs
 * at a third of its speed on heap arrays, which JNI copies at every call.
 */
final class NativeSquares {
    private static final int ALIGNMENT = 64;
    private static final int STRIP = 256;
    private static final int SMALLEST_HALVED = 20;

    private final int capacity;
    private final Pointer allocation;
    private final Doubles doubles;
    private final Floats floats;

    NativeSquares(int capacity) {
        this.capacity = capacity;
        long bytes = (long) capacity * stride(capacity) * Double.BYTES;
        // malloc, because JavaCPP's own allocation polls the process's memory and may force collections.
        Pointer block = bytes <= Integer.MAX_VALUE ? Pointer.malloc(2 * bytes + ALIGNMENT) : null;
        if (block == null) {
            throw new OutOfMemoryError("no native memory for two matrices of " + capacity + " rows");
        }
        allocation = block;
        // A fixed alignment keeps the rounding the same from one solve to the next.
        long start = -block.address() & (ALIGNMENT - 1);
        ByteBuffer factor = slice(block, start, bytes);
        ByteBuffer work = slice(block, start + bytes, bytes);
        doubles = new Doubles(factor.asDoubleBuffer(), work.asDoubleBuffer(), capacity);
        floats = new Floats(factor.asFloatBuffer(), work.asFloatBuffer(), capacity);
    }

    private static ByteBuffer slice(Pointer block, long start, long bytes) {
        BytePointer pointer = new BytePointer(block).getPointer(start).capacity(start + bytes);
        return pointer.limit(start + bytes).asByteBuffer().slice().order(ByteOrder.nativeOrder());
    }

    /** An odd multiple of 16, so that rows start on cache lines and a column does not fall in one cache set. */
    private static int stride(int n) {
        return (n + 15) / 16 * 16 | 16;
    }

    int capacity() {
        return capacity;
    }

    Doubles doubles(int n) {
        doubles.resize(n);
        return doubles;
    }

    View floats(int n) {
        floats.resize(n);
        return floats;
    }

    void free() {
        Pointer.free(allocation);
    }

    /** The BLAS calls in one precision. Arguments named for a matrix are offsets into it, from {@link #at}. */
    abstract static class View {
        int n;
        int stride;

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

    static final class Doubles extends View {
        private final DoubleBuffer factorValues;
        private final DoubleBuffer workValues;
        private final DoublePointer l;
        private final DoublePointer w;
        private final DoublePointer result;
        private final double[] zeros;

        private Doubles(DoubleBuffer factor, DoubleBuffer work, int capacity) {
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
            cblas_dtrmm(
                    CblasRowMajor, side, CblasLower, transpose, CblasNonUnit, rows, columns, 1, l, stride, w, stride);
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

    private static final class Floats extends View {
        // Added to the factor's entries: too small to matter, but it keeps products clear of slow subnormal floats.
        private static final float NEGLIGIBLE = 1e-15f;

        private final FloatBuffer factorValues;
        private final FloatBuffer workValues;
        private final FloatPointer l;
        private final FloatPointer w;
        private final FloatPointer result;
        private final float[] row;

        Floats(FloatBuffer factor, FloatBuffer work, int capacity) {
            factorValues = factor;
            workValues = work;
            l = new FloatPointer(factor);
            w = new FloatPointer(work);
            result = new FloatPointer(work);
            row = new float[capacity];
        }

        @Override
        void loadFactor(double[] packed) {
            for (int i = 0; i < n; i++) {
                int start = Packed.size(i);
                for (int j = 0; j <= i; j++) {
                    row[j] = (float) packed[start + j] + NEGLIGIBLE;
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

        @Override
        void trmm(int side, int transpose, int rows, int columns, int factor, int work) {
            l.position(factor);
            w.position(work);
            cblas_strmm(
                    CblasRowMajor, side, CblasLower, transpose, CblasNonUnit, rows, columns, 1, l, stride, w, stride);
        }

        @Override
        void workTimesFactorTransposed(int rows, int columns, int inner, int work, int factor, int target) {
            gemm(CblasNoTrans, CblasTrans, rows, columns, inner, w.position(work), l.position(factor), target);
        }

        @Override
        void factorTransposedTimesWork(int rows, int columns, int inner, int factor, int work, int target) {
            gemm(CblasTrans, CblasNoTrans, rows, columns, inner, l.position(factor), w.position(work), target);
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
}
