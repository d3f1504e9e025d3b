package org.gscsweep.kernel.internal.numerics.algebra;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.EigenOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The basis in which a covariance C = L Lᵀ is the identity and a mobility M is diagonal.
 *
 * @param rates the diagonal
 * @param into T, row by row, with T C Tᵀ = 1
 * @param back its inverse
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record NormalModes(double[] rates, double[] into, double[] back) {
    /** From L, L⁻¹ and L⁻¹ M L⁻ᵀ. */
    public static NormalModes of(int n, double[] factor, double[] inverseFactor, double[] whitenedMobility) {
        var decomposition = DecompositionFactory_DDRM.eig(n, true, true);
        if (!decomposition.decompose(EjmlAlgebra.symmetric(n, whitenedMobility, new DMatrixRMaj(n, n)))) {
            throw new ArithmeticException("the normal modes could not be found");
        }
        DMatrixRMaj vectors = EigenOps_DDRM.createMatrixV(decomposition);
        return new NormalModes(
                IntStream.range(0, n)
                        .mapToDouble(k -> decomposition.getEigenvalue(k).real)
                        .toArray(),
                CommonOps_DDRM.multTransA(vectors, EjmlAlgebra.lower(n, inverseFactor, new DMatrixRMaj(n, n)), null)
                        .data,
                CommonOps_DDRM.mult(EjmlAlgebra.lower(n, factor, new DMatrixRMaj(n, n)), vectors, null).data);
    }
}
