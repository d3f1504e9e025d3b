package org.gscsweep.kernel;

/** How hard to look for the lowest of several minima. */
public enum Search {
    /** One descent from the swollen side, which may end in a metastable state or on a saddle. */
    SINGLE,
    /** A fixed set of starts, wherever several minima can exist. */
    STANDARD,
    /** Several times as many starts, for every polymer, with symmetry broken up to larger sizes. */
    THOROUGH
}
