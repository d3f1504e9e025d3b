package org.gscsweep.kernel.internal.equilibrium;

import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;

/** Which polymers can have more than one minimum. docs/search.md gives the evidence. */
final class Multistability {
    // Up to U = 1.5a, repulsion outweighs attraction in every pair's curvature that is not inside the hard core.
    private static final double CONVEX_ATTRACTION = 1.5;

    // Both are about three times the values below which jumps were seen.
    private static final double LEAST_BEAD_VOLUME = 0.6;
    private static final double LEAST_PACKING_FACTOR = 0.3;

    private Multistability() {}

    static boolean isFlexibleNeutralHomopolymer(Polymer polymer) {
        return polymer.isUniform() && !polymer.isStiff() && !polymer.isCharged();
    }

    /**
     * A flexible homopolymer's collapse is first order too if its beads are thin beside its bonds, that is for a weak
     * spring or a small packing factor.
     */
    static boolean hasThinBeads(Polymer homopolymer) {
        double diameter = 2 * homopolymer.monomer(0).radius();
        double a = homopolymer.packingFactor();
        return a < LEAST_PACKING_FACTOR
                || a * Math.pow(homopolymer.springConstant(0) * diameter * diameter, 1.5) < LEAST_BEAD_VOLUME;
    }

    static boolean hasNetAttraction(Polymer polymer) {
        for (Monomer first : polymer.kinds()) {
            for (Monomer second : polymer.kinds()) {
                if (polymer.attraction() * polymer.pairFactor(first, second)
                                > CONVEX_ATTRACTION * polymer.packingFactor()
                        || polymer.bjerrumLength() * first.charge() * second.charge() < 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
