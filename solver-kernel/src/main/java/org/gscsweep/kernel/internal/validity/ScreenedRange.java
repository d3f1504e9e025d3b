package org.gscsweep.kernel.internal.validity;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.equilibrium.MinimumSearch;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;

/** The screened theory has no fixed range: each minimum gets an error, from how the theory did on polymers like it. */
public record ScreenedRange(ForceField forceField) implements Validity {
    @Override
    public Set<Warning> warnings(PairStatistics state) {
        return forceField.warnings();
    }

    @Override
    public Optional<Claim> claim(MinimumSearch.Result minimum) {
        return Optional.of(ErrorModel.named(forceField.calibration()).claim(Descriptors.of(forceField, minimum)));
    }
}
