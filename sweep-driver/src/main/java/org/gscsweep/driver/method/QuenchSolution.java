package org.gscsweep.driver.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Quench;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Polymer;

/** The rows of a quench: its trajectory, and everything else for its last state. */
record QuenchSolution(GaussianState last, List<Moment> trajectory, int frames) implements Solution {
    record Moment(double time, double squaredRadius, double energy, double freeEnergy) {}

    static QuenchSolution of(Point point, Solver solver, int frames) {
        List<Moment> trajectory = new ArrayList<>();
        GaussianState last = Quench.from(solver, point.number(Parameter.U0_START))
                .withHydrodynamicRadius(point.number(Parameter.HYDRODYNAMIC_RADIUS))
                .run(
                        (Polymer) point.polymer(),
                        point.template().times(),
                        (state, time) -> trajectory.add(
                                new Moment(time, state.squaredRadiusOfGyration(), state.energy(), state.freeEnergy())));
        return new QuenchSolution(last, trajectory, frames);
    }

    @Override
    public void measure(Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, Status.CONVERGED.text());
        StateRows.measure(last, measures);
    }

    @Override
    public void write(Table table, String id, RowSink sink) {
        if (table == Table.TRAJECTORY) {
            trajectory.forEach(m -> sink.accept(new Object[] {id, m.time, m.squaredRadius, m.energy, m.freeEnergy}));
        } else {
            StateRows.write(last, frames, table, id, sink);
        }
    }
}
