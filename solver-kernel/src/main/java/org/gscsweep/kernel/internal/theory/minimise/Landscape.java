package org.gscsweep.kernel.internal.theory.minimise;

/** What is known beforehand of the minima of one polymer. */
public enum Landscape {
    ONE_MINIMUM,
    /** There is one minimum, provided that the first descent ends where the free energy is evidently convex. */
    ONE_MINIMUM_IF_CONVEX,
    /** There are at most two minima, a coil and a globule, and both have the polymer's symmetry. */
    COIL_AND_GLOBULE,
    /** There may be any number of minima with any symmetry. Most are windings and foldings of the whole polymer. */
    RUGGED,
    /** Any number, which follow the accidents of a sequence or a graph, so that no list of starts covers them. */
    DISORDERED
}
