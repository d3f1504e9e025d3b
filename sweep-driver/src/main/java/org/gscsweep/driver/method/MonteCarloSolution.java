package org.gscsweep.driver.method;

import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.model.Polymer;
import org.jspecify.annotations.Nullable;

/** The rows of a Monte Carlo run. */
record MonteCarloSolution(Ensemble ensemble, int monomers) implements Solution {
    static final Set<Measure> MEASURES = Set.of(
            Measure.ENERGY,
            Measure.E_BOND,
            Measure.E_LJ,
            Measure.E_COULOMB,
            Measure.RG2,
            Measure.RE2,
            Measure.RH,
            Measure.ENERGY_ERROR,
            Measure.RG2_ERROR,
            Measure.ITERATIONS);

    static MonteCarloSolution of(Point point, boolean everyPair, Runnable checkpoint) {
        // The id holds the seed, and gives neighbouring points independent random numbers and so independent errors.
        MonteCarlo sampler = MonteCarlo.seeded(HexFormat.fromHexDigitsToLong(point.id(), 0, 16))
                .withPrecision(point.number(Parameter.PRECISION))
                .withCheckpoint(checkpoint);
        Polymer polymer = point.polymer();
        return new MonteCarloSolution((everyPair ? sampler.withEveryPair() : sampler).sample(polymer), polymer.size());
    }

    @Override
    public void measure(Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, (ensemble.converged() ? Status.CONVERGED : Status.NOT_CONVERGED).text());
        if (!ensemble.converged()) {
            measures.put(Measure.MESSAGE, ensemble.shortfall());
        }
        measures.put(Measure.ENERGY, ensemble.energy());
        measures.put(Measure.E_BOND, ensemble.bondEnergy());
        measures.put(Measure.E_LJ, ensemble.lennardJonesEnergy());
        measures.put(Measure.E_COULOMB, ensemble.coulombEnergy());
        measures.put(Measure.RG2, ensemble.squaredRadiusOfGyration());
        measures.put(Measure.RE2, ensemble.squaredEndToEndDistance());
        measures.put(Measure.RH, ensemble.hydrodynamicRadius());
        measures.put(Measure.ENERGY_ERROR, ensemble.energyError());
        measures.put(Measure.RG2_ERROR, ensemble.squaredRadiusOfGyrationError());
        measures.put(Measure.ITERATIONS, (int) Math.min(Integer.MAX_VALUE, ensemble.sweeps()));
    }

    @Override
    public void write(Table table, String id, RowSink sink) {
        if (table == Table.PROFILE) {
            for (int k = 0; k < monomers; k++) {
                sink.accept(new @Nullable Object[] {id, k, ensemble.meanSquaredDistanceTo(k), null});
            }
        } else if (table == Table.DISTANCES) {
            PairRows.distances(id, monomers, ensemble::meanSquaredDistance, ensemble::contactProbability, sink);
        } else if (table == Table.FORM_FACTOR) {
            PairRows.formFactor(id, ensemble::formFactor, sink);
        } else if (table == Table.RDF) {
            for (int bin = 0; bin < Ensemble.RADIAL_BINS; bin++) {
                sink.accept(new Object[] {id, ensemble.radius(bin), ensemble.radialDistribution(bin)});
            }
        }
    }
}
