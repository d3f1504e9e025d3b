package org.gscsweep.kernel.internal.equilibrium;

/** What is known beforehand of the minima of one polymer. */
public enum Landscape {
    ONE_MINIMUM,
    /** One, provided that a first descent ends where the free energy is evidently convex. */
    ONE_MINIMUM_IF_CONVEX,
    /** At most a coil and a globule, both with the polymer's symmetry. */
    COIL_AND_GLOBULE,
    /** Any number, with any symmetry, most of them windings and foldings of the whole polymer. */
    RUGGED,
    /** Any number, which follow the accidents of a sequence or a graph, so that no list of starts covers them. */
    DISORDERED
}
