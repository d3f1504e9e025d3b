package org.gscsweep.kernel.internal.numerics.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tuned back end. A symmetric S is split as T + Tᵀ with T lower triangular, and products go panel by panel over
 * the non-zero parts only, so a congruence costs little more than n³ operations where two general products cost 4n³.
 */
public final class OpenBlasAlgebra implements DenseAlgebra {
    private static final int SMALLEST_COMPRESSED = 256;

    private @Nullable NativeMemory memory;

    @Override
    public Definiteness cholesky(int n, double[] s) {
        DoubleWorkspace workspace = reserve(n).doubles(n);
        workspace.loadWork(s, 1);
        Definiteness definite = Definiteness.of(workspace.cholesky(0, n));
        workspace.storeLower(s);
        return definite;
    }

    @Override
    public void invert(int n, double[] l) {
        DoubleWorkspace workspace = reserve(n).doubles(n);
        workspace.loadFactor(l);
        workspace.loadIdentity();
        int width = panelWidth(n);
        for (int j = 0; j < n; j += width) {
            workspace.solve(j, Math.min(width, n - j));
        }
        workspace.storeLower(l);
    }

    @Override
    public void multiply(int n, double[] l, double[] m, double[] out) {
        DoubleWorkspace workspace = reserve(n).doubles(n);
        workspace.loadFactor(l);
        workspace.loadWork(m, 1);
        multiplyFromLeft(n, workspace);
        workspace.storeLower(out);
    }

    @Override
    public void gram(int n, double[] l, double[] out) {
        DoubleWorkspace workspace = reserve(n).doubles(n);
        workspace.loadFactor(l);
        workspace.loadWork(l, 1);
        int width = panelWidth(n);
        for (int i = 0; i < n; i += width) {
            int end = Math.min(n, i + width);
            workspace.trmm(CblasRight, CblasTrans, end - i, end, 0, workspace.at(i, 0));
        }
        workspace.storeLower(out);
    }

    /** With S = U + Uᵀ for a lower U, this is X + Xᵀ for X = U T + T U. */
    @Override
    public void anticommutator(int n, double[] s, double[] t, double[] out) {
        DoubleWorkspace workspace = reserve(n).doubles(n);
        double[] half = s.clone();
        for (int i = 0; i < n; i++) {
            half[Packed.index(i, i)] /= 2;
        }
        workspace.loadFactor(half);
        workspace.loadSymmetricWork(t);
        workspace.trmm(CblasLeft, CblasNoTrans, n, n, 0, 0);
        workspace.storeSumWithTranspose(half);
        workspace.loadSymmetricWork(t);
        workspace.trmm(CblasRight, CblasNoTrans, n, n, 0, 0);
        workspace.storeSumWithTranspose(out);
        Vectors.addScaled(1, half, out);
    }

    @Override
    public void congruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        BlasWorkspace workspace = loadHalved(n, l, s, precision);
        multiplyFromLeft(n, workspace);
        int width = panelWidth(n);
        for (int i = 0; i < n; i += width) {
            int end = Math.min(n, i + width);
            if (end < n) {
                workspace.workTimesFactorTransposed(
                        end - i, n - end, end, workspace.at(i, 0), workspace.at(end, 0), workspace.at(i, end));
            }
            workspace.trmm(CblasRight, CblasTrans, end - i, end, 0, workspace.at(i, 0));
        }
        workspace.storeSumWithTranspose(out);
    }

    @Override
    public void transposedCongruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        BlasWorkspace workspace = loadHalved(n, l, s, precision);
        int width = panelWidth(n);
        for (int i = 0; i < n; i += width) {
            int end = Math.min(n, i + width);
            workspace.trmm(CblasRight, CblasNoTrans, end - i, end, 0, workspace.at(i, 0));
        }
        for (int j = 0; j < n; j += width) {
            int columns = Math.min(width, n - j);
            if (j > 0) {
                workspace.factorTransposedTimesWork(
                        j, columns, n - j, workspace.at(j, 0), workspace.at(j, j), workspace.at(0, j));
            }
            workspace.trmm(CblasLeft, CblasTrans, n - j, columns, workspace.at(j, j), workspace.at(j, j));
        }
        workspace.storeSumWithTranspose(out);
    }

    @Override
    public Optional<RoughFactor> compress(int n, double[] l) {
        return n < SMALLEST_COMPRESSED
                ? Optional.empty()
                : Semiseparable.of(l, reserve(n).doubles(n), () -> reserve(n).floats(n));
    }

    @Override
    public void transform(int n, double[] t, double[] s, double[] out) {
        FloatWorkspace workspace = reserve(n).floats(n);
        workspace.loadWork(s, 0.5);
        workspace.transformWork(t);
        workspace.storeSumWithTranspose(out);
    }

    @Override
    public void close() {
        if (memory != null) {
            memory.free();
            memory = null;
        }
    }

    private BlasWorkspace loadHalved(int n, double[] l, double[] s, Precision precision) {
        BlasWorkspace workspace = precision == Precision.DOUBLE
                ? reserve(n).doubles(n)
                : reserve(n).floats(n);
        workspace.loadFactor(l);
        workspace.loadWork(s, 0.5);
        return workspace;
    }

    private static void multiplyFromLeft(int n, BlasWorkspace workspace) {
        int width = panelWidth(n);
        for (int j = 0; j < n; j += width) {
            workspace.trmm(
                    CblasLeft, CblasNoTrans, n - j, Math.min(width, n - j), workspace.at(j, j), workspace.at(j, j));
        }
    }

    /** Narrow panels skip more zeros, but each call packs its operands again. */
    private static int panelWidth(int n) {
        return n < 56 ? n : Math.max(48, n / 128 * 16);
    }

    private NativeMemory reserve(int n) {
        if (memory == null || memory.capacity() < n) {
            close();
            memory = new NativeMemory(n);
        }
        return memory;
    }
}
