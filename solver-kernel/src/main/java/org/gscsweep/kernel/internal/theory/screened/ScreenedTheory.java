package org.gscsweep.kernel.internal.theory.screened;

import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.freeenergy.Functional;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;

/** This project's semi-empirical free energy, calibrated on Monte Carlo. It is no variational bound. */
public record ScreenedTheory(ForceField forceField, Calibration calibration) implements Theory {
    /** With the force field's own calibration. */
    public static ScreenedTheory of(ForceField forceField) {
        return new ScreenedTheory(forceField, Calibration.named(forceField.calibration()));
    }

    @Override
    public Topology topology() {
        return forceField.topology();
    }

    @Override
    public Functional over(PairLayout layout) {
        return new ScreenedFunctional(new PolymerPlan(forceField, layout), calibration);
    }

    @Override
    public double contactProbability(PairStatistics state, int first, int second) {
        return ContactShell.probability(forceField, state, first, second);
    }
}
