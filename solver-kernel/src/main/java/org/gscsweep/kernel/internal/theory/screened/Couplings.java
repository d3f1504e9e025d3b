package org.gscsweep.kernel.internal.theory.screened;

import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;

/**
 * How a Hamiltonian is varied, for the derivatives that give the energy and its parts.
 *
 * @param bonded multiplies κ and λ
 * @param core multiplies a soft core
 * @param attraction the force field's own, and not a factor on it, since it may be 0
 * @param charges multiplies l_B
 */
record Couplings(double bonded, double core, double attraction, double charges) {
    static Couplings of(ForceField forceField) {
        return new Couplings(1, 1, forceField.attraction(), 1);
    }

    /** The whole Hamiltonian times a factor. */
    Couplings times(double factor) {
        return new Couplings(factor * bonded, factor * core, factor * attraction, factor * charges);
    }

    Couplings timesCharges(double factor) {
        return new Couplings(bonded, core, attraction, factor * charges);
    }

    Couplings plusAttraction(double change) {
        return new Couplings(bonded, core, attraction + change, charges);
    }

    PairPotential between(ForceField forceField, int firstKind, int secondKind) {
        PairPotential pair = forceField.pair(firstKind, secondKind);
        return new PairPotential(
                pair.diameter(),
                attraction * forceField.stickiness(firstKind, secondKind) + 0.0,
                charges * pair.chargeProduct() + 0.0,
                pair.debyeLength());
    }

    PotentialShape pairForm(ForceField forceField) {
        return forceField.pairForm().timesCore(core);
    }
}
