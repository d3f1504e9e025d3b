package org.gscsweep.kernel.internal.shape;

/** The squared distance between two monomers: its mean ⟨r²⟩, or its value in one conformation. */
public interface SquaredDistances {
    double between(int first, int second);
}
