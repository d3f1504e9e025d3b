package org.gscsweep.kernel.internal.forcefield;

/** What kind of spring κ(r − r₀)²/2 every bond of a force field is. */
public enum BondForm {
    /** With r₀ = 0. The pair potential, which bonded monomers have too, keeps them apart. */
    GAUSSIAN,
    /** So stiff that r stays near r₀. Bonded monomers have no pair potential, and bond i joins i to i + 1. */
    FIRM
}
