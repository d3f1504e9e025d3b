package org.gscsweep.kernel.internal.theory.screened;

import org.gscsweep.kernel.internal.hamiltonian.BondForm;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.HardCore;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.SmearedShell;

/** The probability of a contact in the screened theory. */
final class ContactShell {
    private static final int SHELL_STEPS = 6;
    // A soft core costs several kT at the last of these.
    private static final int STEPS_INTO_A_SOFT_CORE = 2;

    private ContactShell() {}

    /** The mass of the pair's distribution in the shell of contact, weighted there by the pair's own attraction. */
    static double probability(ForceField forceField, PairStatistics state, int first, int second) {
        PairPotential pair = forceField.pair(forceField.kindOf(first), forceField.kindOf(second));
        double edge = PairPotential.CONTACT_RANGE * pair.diameter();
        if (forceField.bondForm() == BondForm.FIRM && cannotPartBy(edge, forceField, first, second)) {
            return 1;
        }
        PotentialShape form = forceField.pairForm();
        SmearedShell distribution = state.distribution(first, second);
        double step = (edge - pair.diameter()) / SHELL_STEPS;
        double plain = 0;
        double weighted = 0;
        for (int k = form.equals(HardCore.FORM) ? 0 : -STEPS_INTO_A_SOFT_CORE; k < SHELL_STEPS; k++) {
            double r = pair.diameter() + (k + 0.5) * step;
            // The distribution ends at σ, so it is continued inwards as it is there.
            double mass = 4 * Math.PI * r * r * step * distribution.density(Math.max(r, pair.diameter() + step / 2));
            plain += k < 0 ? 0 : mass;
            weighted += mass * Math.exp(Math.min(1, form.energy(pair, edge) - form.energy(pair, r)));
        }
        return weighted / (weighted + Math.max(0, 1 - plain));
    }

    private static boolean cannotPartBy(double distance, ForceField forceField, int first, int second) {
        double contour = 0;
        for (int bond = Math.min(first, second); bond < Math.max(first, second) && contour < distance; bond++) {
            contour += forceField.restLength(bond);
        }
        return contour < distance;
    }
}
