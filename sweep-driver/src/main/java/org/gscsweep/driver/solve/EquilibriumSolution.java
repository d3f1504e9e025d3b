package org.gscsweep.driver.solve;

import java.util.Map;
import org.gscsweep.driver.common.Words;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.model.Polymer;

/** The rows of a minimum of the free energy. */
record EquilibriumSolution(Polymer polymer, Equilibrium state) implements Solution {
    @Override
    public void measure(Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, (state.converged() ? Status.CONVERGED : Status.NOT_CONVERGED).text());
        if (!state.converged()) {
            measures.put(
                    Measure.MESSAGE,
                    "the minimiser stopped short of its tolerance; the values are those of its last step");
        }
        measures.put(Measure.ENERGY, state.energy());
        measures.put(Measure.E_BOND, state.bondEnergy());
        measures.put(Measure.E_LJ, state.lennardJonesEnergy());
        measures.put(Measure.E_COULOMB, state.coulombEnergy());
        measures.put(Measure.A_HS, state.hardSphereFreeEnergy());
        measures.put(Measure.ENTROPY, state.entropy());
        measures.put(Measure.FREE_ENERGY, state.freeEnergy());
        measures.put(Measure.RG2, state.squaredRadiusOfGyration());
        measures.put(Measure.RE2, state.squaredEndToEndDistance());
        measures.put(Measure.RH, state.hydrodynamicRadius());
        measures.put(Measure.ETA_MAX, state.largestPackingFraction());
        state.energySlope().ifPresent(slope -> measures.put(Measure.DE_DU0, slope));
        measures.put(Measure.RESIDUAL, state.residual());
        measures.put(Measure.ITERATIONS, state.iterations());
        measures.put(Measure.REPRESENTATION, Words.lowerCase(state.representation()));
    }

    @Override
    public void write(Table table, String id, RowSink sink) {
        if (table == Table.PROFILE) {
            for (int k = 0; k < polymer.size(); k++) {
                sink.accept(new Object[] {id, k, state.meanSquaredDistance(0, k), state.packingFraction(k)});
            }
        }
    }
}
