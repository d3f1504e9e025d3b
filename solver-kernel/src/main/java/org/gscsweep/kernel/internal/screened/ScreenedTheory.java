package org.gscsweep.kernel.internal.screened;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.beads.BeadTheory;
import org.gscsweep.kernel.internal.freeenergy.Functional;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;

/** This project's semi-empirical free energy, calibrated on Monte Carlo. It is no variational bound. */
public final class ScreenedTheory extends BeadTheory {
    // Where the paper's theory is closest to this one, for what the search knows of the landscape.
    private static final double LIKE_PACKING_FACTOR = 0.9;

    private final Calibration calibration;

    public ScreenedTheory(Polymer polymer, Calibration calibration) {
        super(polymer, LIKE_PACKING_FACTOR);
        this.calibration = calibration;
    }

    public static Theory of(Macromolecule molecule, Calibration calibration) {
        return molecule instanceof Protein protein
                ? new ProteinTheory(protein, calibration)
                : new ScreenedTheory((Polymer) molecule, calibration);
    }

    @Override
    protected Theory of(Polymer other) {
        return new ScreenedTheory(other, calibration);
    }

    @Override
    public Functional over(PairLayout layout) {
        return new ScreenedFunctional(new PolymerPlan(beads, layout), calibration);
    }

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        return ScreenedRange.warnings(beads, state);
    }

    @Override
    public boolean isTooSensitive(DoubleSupplier sizeSlope) {
        return ScreenedRange.isTooSensitive(beads, sizeSlope);
    }

    @Override
    public double contactProbability(PairStatistics state, int first, int second) {
        return ContactShell.probability(beads, state, first, second);
    }
}
