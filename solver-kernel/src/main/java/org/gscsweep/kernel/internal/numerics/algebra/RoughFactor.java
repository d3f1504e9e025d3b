package org.gscsweep.kernel.internal.numerics.algebra;

/** Stands for a triangular L in products of {@link Precision#ROUGH} accuracy. Valid while its algebra is open. */
public interface RoughFactor {
    /** Replaces S by L S Lᵀ. */
    void congruence(double[] s);

    /** Replaces S by Lᵀ S L. */
    void transposedCongruence(double[] s);
}
