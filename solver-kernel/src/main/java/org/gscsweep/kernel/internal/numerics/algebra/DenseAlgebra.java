package org.gscsweep.kernel.internal.numerics.algebra;

import java.util.Optional;

/**
 * The cubic-cost operations of the solver, on n × n matrices in {@link Packed} storage. L and M are lower triangular
 * and S is symmetric. An output may be one of the inputs. An instance owns scratch space and serves one thread.
 */
public interface DenseAlgebra extends AutoCloseable {
    /** Replaces S by L with L Lᵀ = S. */
    Definiteness cholesky(int n, double[] s);

    /** Replaces L by its inverse. */
    void invert(int n, double[] l);

    /** L M. */
    void multiply(int n, double[] l, double[] m, double[] out);

    /** L Lᵀ. */
    void gram(int n, double[] l, double[] out);

    /** S T + T S, for a symmetric T. */
    void anticommutator(int n, double[] s, double[] t, double[] out);

    /** L S Lᵀ. */
    void congruence(int n, double[] l, double[] s, double[] out, Precision precision);

    /** Lᵀ S L. */
    void transposedCongruence(int n, double[] l, double[] s, double[] out, Precision precision);

    /** L as it is now, in a form whose products are cheaper than those in single precision, if there is one. */
    default Optional<RoughFactor> compress(int n, double[] l) {
        return Optional.empty();
    }

    /** T S Tᵀ, to single precision, for any T held row by row. */
    void transform(int n, double[] t, double[] s, double[] out);

    @Override
    void close();
}
