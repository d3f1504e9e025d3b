package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Costs;

/** A method that finds the lowest minimum of a free energy. A subclass names itself and its parameters, and picks the free energy. */
abstract class EquilibriumTheory extends GaussianMethod {
    @Override
    public Set<Measure> measures() {
        return EquilibriumSolution.MEASURES;
    }

    @Override
    public Map<Table, Long> rows(PointTemplate template) {
        return StateRows.rowsWith(template, Table.MINIMA, 1);
    }

    @Override
    public final boolean givesEquilibria() {
        return true;
    }

    @Override
    public double seconds(Point point) {
        PointTemplate template = point.template();
        return Costs.equilibriumSeconds(
                template.outline(), template.forceField().specimen(point), template.search());
    }

    @Override
    public double bytes(PointTemplate template) {
        return Costs.equilibriumBytes(template.outline(), template.search());
    }

    @Override
    final Solution solve(Point point, Solver solver, int frames) {

        return new EquilibriumSolution(
                (point.has(Parameter.U0) ? solver : solver.withoutEnergySlope()).solve(point.polymer()), frames);
    }
}
