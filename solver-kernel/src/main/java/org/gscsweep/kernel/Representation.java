package org.gscsweep.kernel;

import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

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
        return cheapestFor(polymer.topology().shape(), polymer.isUniform());
    }

    /** The same for a polymer that has not been built yet. It is uniform if all its monomers, bonds and joints are alike. */
    public static Representation cheapestFor(Topology.Shape shape, boolean isUniform) {
        return switch (isUniform ? shape : Topology.Shape.GENERAL) {
            case RING -> RING;
            case STAR -> STAR;
            case CHAIN -> REFLECTION;
            case GENERAL -> DENSE;
        };
    }
}
