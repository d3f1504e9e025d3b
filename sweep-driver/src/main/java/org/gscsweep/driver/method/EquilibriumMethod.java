package org.gscsweep.driver.method;

import java.util.Optional;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Costs;

/** A method that finds the lowest minimum of a free energy. A subclass names itself and its parameters, and picks the free energy. */
abstract class EquilibriumMethod extends GaussianMethod {
    @Override
    public final Readout<Equilibrium> readout() {
        return Readouts.OF_EQUILIBRIUM;
    }

    @Override
    public final boolean givesEquilibria() {
        return true;
    }

    @Override
    public double seconds(Point point) {
        PointTemplate template = point.template();
        return Costs.equilibriumSeconds(template.outline(), template.model().specimen(point), template.search());
    }

    @Override
    public double bytes(Point point) {
        PointTemplate template = point.template();
        return Costs.equilibriumBytes(template.outline(), template.search());
    }

    @Override
    final Solution<?> solve(Point point, Solver solver) {
        Equilibrium state = (point.has(Parameter.U0) ? solver : solver.withoutEnergySlope()).solve(point.polymer());
        return new Solution<>(
                state,
                readout(),
                state,
                state.converged()
                        ? Optional.empty()
                        : Optional.of(
                                "the minimiser stopped short of its tolerance; the values are those of its last step"));
    }
}
