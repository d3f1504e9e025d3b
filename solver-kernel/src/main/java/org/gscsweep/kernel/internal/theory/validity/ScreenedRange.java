package org.gscsweep.kernel.internal.theory.validity;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.model.Protein;

/** The screened theory has no fixed range: each minimum gets an error, from how the theory did on polymers like it. */
public record ScreenedRange(ForceField forceField) implements Validity {
    // No protein of the calibration has another bond, so no residual tells this. It is judged from a few chains.
    private static final double CALIBRATED_BOND = 0.38;
    private static final double FOR_OTHER_BONDS = 0.25;

    // Sequences that share their descriptors differ by more than the related ones of the training set do.
    private static final double OF_ANY_SEQUENCE = 0.007;

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        return forceField.warnings();
    }

    @Override
    public Claim claim(MinimumSearch.Result minimum, PairStatistics state) {
        Claim learnt = ErrorModel.named(forceField.calibration()).claim(Descriptors.of(forceField, minimum));
        double untried = forceField.molecule() instanceof Protein
                ? Math.hypot(OF_ANY_SEQUENCE, FOR_OTHER_BONDS * departureOfBonds())
                : 0;
        return new Claim(
                Math.hypot(learnt.error(), untried),
                untried > learnt.error() ? Optional.of(Warning.UNCALIBRATED) : learnt.cause());
    }

    /** The mean size of the logarithm of a bond's length over the published one. */
    private double departureOfBonds() {
        double sum = 0;
        int bonds = forceField.topology().bondCount();
        for (int bond = 0; bond < bonds; bond++) {
            sum += Math.abs(Math.log(forceField.restLength(bond) / CALIBRATED_BOND)) / bonds;
        }
        return sum;
    }
}
