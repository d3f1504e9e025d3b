package org.gscsweep.kernel.internal.screened;

import org.gscsweep.kernel.internal.forcefield.BeadForceField;

/**
 * How a polymer's Hamiltonian is varied, for the derivatives that give the energy and its parts.
 *
 * @param bonded multiplies κ and λ
 * @param attraction U⁰ itself, since it may be 0
 * @param charges multiplies l_B
 */
record Couplings(double bonded, double attraction, double charges) {
    /** The whole Hamiltonian times a factor. */
    Couplings times(double factor) {
        return new Couplings(factor * bonded, factor * attraction, factor * charges);
    }

    Couplings plusAttraction(double change) {
        return new Couplings(bonded, attraction + change, charges);
    }

    Interaction between(BeadForceField beads, int firstKind, int secondKind) {
        BeadForceField.Pair pair = beads.pair(firstKind, secondKind);
        return new Interaction(
                pair.diameter(),
                attraction * pair.stickiness() + 0.0,
                charges * pair.chargeProduct() + 0.0,
                pair.debyeLength());
    }
}
