package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.GaussianState;

/** The rows of a minimum of the free energy. */
record EquilibriumSolution(Equilibrium state, int frames) implements Solution {
    static final Set<Measure> MEASURES = Stream.concat(
                    StateRows.MEASURES.stream(),
                    Stream.of(
                            Measure.DE_DU0,
                            Measure.DA_DU0,
                            Measure.RESIDUAL,
                            Measure.MINIMA,
                            Measure.STABILITY,
                            Measure.ITERATIONS))
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public void measure(Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, (state.converged() ? Status.CONVERGED : Status.NOT_CONVERGED).text());
        if (!state.converged()) {
            measures.put(
                    Measure.MESSAGE,
                    "the minimiser stopped short of its tolerance; the values are those of its last step");
        }
        StateRows.measure(state, measures);
        state.energySlope().ifPresent(slope -> measures.put(Measure.DE_DU0, slope));
        state.freeEnergySlope().ifPresent(slope -> measures.put(Measure.DA_DU0, slope));
        measures.put(Measure.RESIDUAL, state.residual());
        if (state.converged()) {
            measures.put(Measure.MINIMA, state.minima().size());
        } else {
            measures.remove(Measure.WARNING);
        }
        measures.put(Measure.STABILITY, Keywords.lowerCase(state.stability()));
        measures.put(Measure.ITERATIONS, state.iterations());
    }

    @Override
    public void write(Table table, String id, RowSink sink) {
        if (table != Table.MINIMA) {
            StateRows.write(state, frames, table, id, sink);
            return;
        }
        int rank = 0;
        for (Equilibrium.Minimum minimum : state.minima()) {
            sink.accept(
                    new Object[] {id, ++rank, minimum.freeEnergy(), minimum.energy(), minimum.squaredRadiusOfGyration()
                    });
        }
    }

    @Override
    public Optional<GaussianState> equilibrium() {
        return Optional.of(state);
    }
}
