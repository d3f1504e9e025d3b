package org.gscsweep.kernel.internal.screened;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.beads.BeadTheory;
import org.gscsweep.kernel.internal.forcefield.PairPotential;
import org.gscsweep.kernel.internal.freeenergy.Functional;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.gaussian.SmearedShell;
import org.gscsweep.kernel.model.Polymer;

/** This project's semi-empirical free energy, calibrated on Monte Carlo. It is no variational bound. */
public final class ScreenedTheory extends BeadTheory {
    // Where the paper's theory is closest to this one, for what the search knows of the landscape.
    private static final double LIKE_PACKING_FACTOR = 0.9;
    private static final int SHELL_STEPS = 6;

    private final Calibration calibration;

    public ScreenedTheory(Polymer polymer, Calibration calibration) {
        super(polymer, LIKE_PACKING_FACTOR);
        this.calibration = calibration;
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
        return ScreenedRange.isTooSensitive(polymer.attraction(), sizeSlope);
    }

    /** The mass of the pair's distribution in the shell of contact, weighted there by the pair's own attraction. */
    @Override
    public double contactProbability(PairStatistics state, int first, int second) {
        PairPotential pair = beads.pair(beads.kindOf(first), beads.kindOf(second));
        SmearedShell distribution = state.distribution(first, second);
        double edge = PairPotential.CONTACT_RANGE * pair.diameter();
        double step = (edge - pair.diameter()) / SHELL_STEPS;
        double plain = 0;
        double weighted = 0;
        for (int k = 0; k < SHELL_STEPS; k++) {
            double r = pair.diameter() + (k + 0.5) * step;
            double mass = 4 * Math.PI * r * r * step * distribution.density(r);
            plain += mass;
            weighted += mass * Math.exp(Math.min(1, pair.energy(edge) - pair.energy(r)));
        }
        return weighted / (weighted + Math.max(0, 1 - plain));
    }
}
