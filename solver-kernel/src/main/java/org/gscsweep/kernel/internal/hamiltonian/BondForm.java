package org.gscsweep.kernel.internal.hamiltonian;

/** What kind of spring κ(r − r₀)²/2 every bond of a force field is. */
public enum BondForm {
    /** With r₀ = 0. Only the pair potential keeps bonded monomers apart. */
    GAUSSIAN,
    /** So stiff that r stays near r₀. Bond i joins i to i + 1. */
    FIRM
}
