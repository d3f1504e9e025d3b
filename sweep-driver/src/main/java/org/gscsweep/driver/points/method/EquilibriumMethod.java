package org.gscsweep.driver.points.method;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Costs;

/** A method that finds the lowest minimum of a free energy. A subclass names itself and its parameters, and picks the free energy. */
abstract class EquilibriumMethod extends GaussianMethod {
    private static final Set<Table> TABLES = Method.commonTablesAnd(Table.MINIMA);

    @Override
    public final Set<Table> tables() {
        return TABLES;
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
    final Solution solve(Point point, Solver solver) {
        return solutionOf((point.has(Parameter.U0) ? solver : solver.withoutEnergySlope()).solve(point.polymer()));
    }

    static Solution solutionOf(Equilibrium state) {
        return new Solution(
                state,
                state.converged()
                        ? Optional.empty()
                        : Optional.of(
                                "the minimiser stopped short of its tolerance; the values are those of its last step"));
    }
}
