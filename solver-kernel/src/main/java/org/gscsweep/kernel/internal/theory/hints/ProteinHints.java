package org.gscsweep.kernel.internal.theory.hints;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ProteinForceField;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.Landscape;
import org.gscsweep.kernel.internal.theory.minimise.SearchHints;

/** What a search can know of a protein. */
public record ProteinHints(ProteinForceField forceField, Calibration calibration) implements SearchHints {
    // In kT.
    private static final double WEAK_BINDING = 12;
    // The mean ε at which a long chain collapses is about twice this.
    private static final double WEAK_STICKING = 0.8;
    // η over `packing`, to which it is proportional. Neighbours along the chain alone give about 0.2.
    private static final double DILUTE = 0.35;
    // The same for bound stretches. docs/internals/search.md has the survey in which a second minimum needed far more.
    private static final double LOOSELY_BOUND = 0.55;
    private static final double NEARLY_FLAT = 0.1;

    // ⟨r²⟩ between two residues of a globule in nm², for each N^(2/3).
    private static final double GLOBULE = 0.25;

    @Override
    public Landscape landscape() {
        return forceField.meanStrength() < WEAK_STICKING && ChargePatches.strongestBinding(forceField) < WEAK_BINDING
                ? Landscape.ONE_MINIMUM
                : Landscape.COIL_AND_GLOBULE;
    }

    @Override
    public double globuleSquaredDistance() {
        return GLOBULE * Math.pow(forceField.topology().size(), 2.0 / 3);
    }

    @Override
    public boolean isOpenCoil(PairStatistics state) {
        return state.largestPackingFraction() < DILUTE * calibration.of(Constant.PACKING);
    }

    @Override
    public OptionalDouble curvatureIfAlone(PairStatistics state) {
        return forceField.meanStrength() < WEAK_STICKING
                        && state.largestPackingFraction() < LOOSELY_BOUND * calibration.of(Constant.PACKING)
                ? OptionalDouble.of(NEARLY_FLAT)
                : OptionalDouble.empty();
    }

    @Override
    public Optional<Theory> onRingOfTwiceTheLength() {
        return Optional.empty();
    }
}
