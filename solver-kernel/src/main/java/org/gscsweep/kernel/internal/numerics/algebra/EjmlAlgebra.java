package org.gscsweep.kernel.internal.numerics.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The portable back end: pure Java, always in double precision. */
public final class EjmlAlgebra implements DenseAlgebra {
    private final DMatrixRMaj left = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj right = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj product = new DMatrixRMaj(0, 0);

    @Override
    public Definiteness cholesky(int n, double[] s) {
        var decomposition = DecompositionFactory_DDRM.chol(n, true);
        if (!decomposition.decompose(symmetric(n, s, left))) {
            return Definiteness.NOT_POSITIVE;
        }
        product.reshape(n, n);
        pack(decomposition.getT(product), s);
        return Definiteness.POSITIVE;
    }

    @Override
    public void invert(int n, double[] l) {
        TriangularSolver_DDRM.invertLower(lower(n, l, left).data, n);
        pack(left, l);
    }

    @Override
    public void multiply(int n, double[] l, double[] m, double[] out) {
        pack(CommonOps_DDRM.mult(lower(n, l, left), lower(n, m, right), product), out);
    }

    @Override
    public void gram(int n, double[] l, double[] out) {
        CommonOps_DDRM.transpose(lower(n, l, left), right);
        pack(CommonOps_DDRM.mult(left, right, product), out);
    }

    @Override
    public void anticommutator(int n, double[] s, double[] t, double[] out) {
        CommonOps_DDRM.mult(symmetric(n, s, left), symmetric(n, t, right), product);
        CommonOps_DDRM.addEquals(product, CommonOps_DDRM.transpose(product, left));
        pack(product, out);
    }

    @Override
    public void congruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        lower(n, l, left);
        sandwich(n, s, out);
    }

    @Override
    public void transposedCongruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        CommonOps_DDRM.transpose(lower(n, l, left));
        sandwich(n, s, out);
    }

    @Override
    public void transform(int n, double[] t, double[] s, double[] out) {
        left.reshape(n, n);
        System.arraycopy(t, 0, left.data, 0, n * n);
        sandwich(n, s, out);
    }

    /** left · S · leftᵀ, as left · (left · S)ᵀ because EJML multiplies fastest without transposes. */
    private void sandwich(int n, double[] s, double[] out) {
        CommonOps_DDRM.mult(left, symmetric(n, s, right), product);
        CommonOps_DDRM.transpose(product);
        pack(CommonOps_DDRM.mult(left, product, right), out);
    }

    @Override
    public void close() {
        // The scratch matrices are on the heap.
    }

    static DMatrixRMaj lower(int n, double[] packed, DMatrixRMaj full) {
        full.reshape(n, n);
        full.zero();
        for (int i = 0; i < n; i++) {
            System.arraycopy(packed, Packed.size(i), full.data, i * n, i + 1);
        }
        return full;
    }

    static DMatrixRMaj symmetric(int n, double[] packed, DMatrixRMaj full) {
        double[] data = lower(n, packed, full).data;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                data[j * n + i] = data[i * n + j];
            }
        }
        return full;
    }

    private static void pack(DMatrixRMaj full, double[] packed) {
        for (int i = 0; i < full.numRows; i++) {
            System.arraycopy(full.data, i * full.numRows, packed, Packed.size(i), i + 1);
        }
    }
}
