package org.gscsweep.driver.points.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Quench;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/** The same theory in time, after a quench from the equilibrium at another attraction. */
final class KineticsMethod extends GaussianMethod {
    private record Moment(double time, double squaredRadius, double energy, double freeEnergy) {}

    private static final class Course extends Solution {
        private final List<Moment> trajectory;

        Course(GaussianState last, List<Moment> trajectory) {
            super(last, Optional.empty());
            this.trajectory = trajectory;
        }

        @Override
        void write(Table table, OutputRows rows) {
            if (table == Table.TRAJECTORY) {
                trajectory.forEach(m ->
                        rows.sink().accept(new Object[] {rows.id(), m.time, m.squaredRadius, m.energy, m.freeEnergy}));
            } else {
                super.write(table, rows);
            }
        }
    }

    private static final Set<Table> TABLES = Method.commonTablesAnd(Table.TRAJECTORY);

    @Override
    public String name() {
        return "kinetics";
    }

    @Override
    public boolean solves(Model model) {
        return model.equals(Models.BEADS);
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(
                Parameter.A, Parameter.SEARCH, Parameter.U0_START, Parameter.HYDRODYNAMIC_RADIUS, Parameter.TIMES);
    }

    @Override
    public Set<Table> tables() {
        return TABLES;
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
        Macromolecule before = template.model().specimen(point.with(Parameter.U0, point.number(Parameter.U0_START)));
        return Costs.equilibriumSeconds(template.outline(), before, template.search())
                + Costs.quenchSeconds(template.outline(), template.times());
    }

    @Override
    public double bytes(Point point) {
        PointTemplate template = point.template();
        return Costs.quenchBytes(template.outline(), template.search());
    }

    @Override
    public Optional<String> reminder() {
        return Optional.of(
                "method=kinetics is the Gaussian theory of Timoshenko and Kuznetsov, whose rg2 can be 50% or more off; "
                        + "method=mc gives the exact value, but only in equilibrium");
    }

    @Override
    public Swelling swelling() {
        return Swelling.GSC;
    }

    @Override
    Solution solve(Point point, Solver solver) {
        List<Moment> trajectory = new ArrayList<>();
        GaussianState last = Quench.from(solver, point.number(Parameter.U0_START))
                .withHydrodynamicRadius(point.length(Parameter.HYDRODYNAMIC_RADIUS))
                .run(
                        (Polymer) point.polymer(),
                        point.template().times(),
                        (state, time) -> trajectory.add(
                                new Moment(time, state.squaredRadiusOfGyration(), state.energy(), state.freeEnergy())));
        return new Course(last, trajectory);
    }

    @Override
    Solver solver() {
        return Solver.standard();
    }
}
