package org.gscsweep.driver.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.point.Model;
import org.gscsweep.driver.point.Models;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Quench;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/** The same theory in time, after a quench from the equilibrium at another attraction. */
final class KineticsMethod extends GaussianMethod {
    private record Moment(double time, double squaredRadius, double energy, double freeEnergy) {}

    private record Course(GaussianState last, List<Moment> trajectory) {
        void writeTrajectory(Point point, String id, Request request, RowSink sink) {
            trajectory.forEach(m -> sink.accept(new Object[] {id, m.time, m.squaredRadius, m.energy, m.freeEnergy}));
        }
    }

    private static final Readout<Course> READOUT = Readouts.OF_STATE
            .via(Course::last)
            .table(
                    Table.TRAJECTORY,
                    new Output<Course>((template, frames) -> template.timeCount(), Course::writeTrajectory));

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
    public Readout<?> readout() {
        return READOUT;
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
    Solution<?> solve(Point point, Solver solver) {
        List<Moment> trajectory = new ArrayList<>();
        GaussianState last = Quench.from(solver, point.number(Parameter.U0_START))
                .withHydrodynamicRadius(point.number(Parameter.HYDRODYNAMIC_RADIUS))
                .run(
                        (Polymer) point.polymer(),
                        point.template().times(),
                        (state, time) -> trajectory.add(
                                new Moment(time, state.squaredRadiusOfGyration(), state.energy(), state.freeEnergy())));
        return new Solution<>(new Course(last, trajectory), READOUT, last, Optional.empty());
    }

    @Override
    Solver solver() {
        return Solver.standard();
    }
}
