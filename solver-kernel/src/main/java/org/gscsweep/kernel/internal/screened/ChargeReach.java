package org.gscsweep.kernel.internal.screened;

import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;

/**
 * The Coulomb term of two unit charges as a contact, for l_B = 1.
 *
 * @param length the Debye length, or what a cut-off leaves of it; infinite if nothing screens the charges
 * @param atContact r times the term at the mean diameter
 * @param volume its integral outside the core; 0 if it has none
 */
record ChargeReach(double length, double atContact, double volume) {
    // For 1/r shifted to end at a cut-off, the square of that over the square of the Debye length with the same ⟨r²⟩.
    private static final double CUT_OFF_RATIO = 20;
    private static final GaussIntegrator RULE = Quadrature.overUnitInterval(16);

    static ChargeReach of(ForceField forceField, double diameter) {
        double screening = 1 / forceField.debyeLength();
        double atContact = Math.exp(-screening * diameter);
        if (forceField.truncation().isEmpty()) {
            return new ChargeReach(
                    forceField.debyeLength(),
                    atContact,
                    screening == 0
                            ? 0
                            : 4 * Math.PI * atContact * (1 + screening * diameter) / (screening * screening));
        }
        double end = forceField.truncation().get().coulombCutOff();
        double shift = forceField.truncation().get().coulombShift(forceField.debyeLength());
        double volume = 4
                * Math.PI
                * (end - diameter)
                * RULE.integrate(t -> {
                    double r = diameter + t * (end - diameter);
                    return r * (StrictMath.exp(-screening * r) - shift * r);
                });
        return new ChargeReach(
                1 / Math.sqrt(screening * screening + CUT_OFF_RATIO / (end * end)),
                atContact - shift * diameter,
                volume);
    }
}
