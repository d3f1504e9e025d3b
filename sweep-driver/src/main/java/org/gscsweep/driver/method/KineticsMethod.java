package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.point.ForceField;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/** The same theory in time, after a quench from the equilibrium at another attraction. */
final class KineticsMethod extends GaussianMethod {
    @Override
    public String name() {
        return "kinetics";
    }

    @Override
    public boolean solves(ForceField forceField) {
        return forceField.kind() == Polymer.class;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(
                Parameter.A, Parameter.SEARCH, Parameter.U0_START, Parameter.HYDRODYNAMIC_RADIUS, Parameter.TIMES);
    }

    @Override
    public Set<Measure> measures() {
        return StateRows.MEASURES;
    }

    @Override
    public Map<Table, Long> rows(PointTemplate template) {
        return StateRows.rowsWith(template, Table.TRAJECTORY, template.timeCount());
    }

    @Override
    public Set<Table> unaskedTables() {
        return Set.of(Table.TRAJECTORY);
    }

    @Override
    public boolean givesEquilibria() {
        return false;
    }

    @Override
    public double seconds(Point point) {
        PointTemplate template = point.template();
        Macromolecule before =
                template.forceField().specimen(point.with(Parameter.U0, point.number(Parameter.U0_START)));
        return Costs.equilibriumSeconds(template.outline(), before, template.search())
                + Costs.quenchSeconds(template.outline(), template.times());
    }

    @Override
    public double bytes(PointTemplate template) {
        return Costs.quenchBytes(template.outline(), template.search());
    }

    @Override
    public Swelling swelling() {
        return Swelling.GSC;
    }

    @Override
    Solution solve(Point point, Solver solver, int frames) {
        return QuenchSolution.of(point, solver, frames);
    }

    @Override
    Solver solver() {
        return Solver.standard();
    }
}
