package org.gscsweep.kernel;

import org.gscsweep.kernel.model.Polymer;

/** The symmetry that the trial state is given, which decides what a step costs. */
public enum Representation {
    /** A uniform ring, as Fourier modes: N log N. */
    RING,
    /** A uniform star with arms of m, as two blocks: m³ for any number of arms. */
    STAR,
    /** A uniform open chain, as even and odd blocks: N³/4. */
    REFLECTION,
    /** Any polymer: N³. */
    DENSE;

    public static Representation cheapestFor(Polymer polymer) {
        if (!polymer.isUniform()) {
            return DENSE;
        }
        return switch (polymer.topology().shape()) {
            case RING -> RING;
            case STAR -> STAR;
            case CHAIN -> REFLECTION;
            case GENERAL -> DENSE;
        };
    }
}
