package org.gscsweep.driver.method;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointId;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.driver.table.WarningColumn;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.model.Macromolecule;
import org.jspecify.annotations.Nullable;

/** The rows of a Monte Carlo run. */
record MonteCarloSolution(Ensemble ensemble, Macromolecule molecule) implements Solution {
    static final Set<Measure> MEASURES = Set.of(
            Measure.ENERGY,
            Measure.E_BOND,
            Measure.E_LJ,
            Measure.E_COULOMB,
            Measure.RG2,
            Measure.RE2,
            Measure.RH,
            Measure.RG,
            Measure.RE,
            Measure.NU_APPARENT,
            Measure.NET_CHARGE,
            Measure.CHARGED_FRACTION,
            Measure.SCD,
            Measure.RG_ERROR,
            Measure.ENERGY_ERROR,
            Measure.RG2_ERROR,
            Measure.ITERATIONS);

    static MonteCarloSolution of(Point point, Request request) {
        MonteCarlo sampler = MonteCarlo.seeded(PointId.seed(point.id()))
                .withPrecision(point.number(Parameter.PRECISION))
                .withConformations(request.tables().contains(Table.CONFORMATIONS) ? request.frames() : 0)
                .withCheckpoint(request.checkpoint());
        Macromolecule molecule = point.polymer();
        return new MonteCarloSolution(
                (request.tables().contains(Table.DISTANCES) ? sampler.withEveryPair() : sampler).sample(molecule),
                molecule);
    }

    @Override
    public void measure(Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, (ensemble.converged() ? Status.CONVERGED : Status.NOT_CONVERGED).text());
        if (!ensemble.converged()) {
            measures.put(Measure.MESSAGE, ensemble.shortfall());
        } else {
            WarningColumn.text(ensemble.warnings()).ifPresent(text -> measures.put(Measure.WARNING, text));
        }
        measures.put(Measure.ENERGY, ensemble.energy());
        measures.put(Measure.E_BOND, ensemble.bondEnergy());
        measures.put(Measure.E_LJ, ensemble.lennardJonesEnergy());
        measures.put(Measure.E_COULOMB, ensemble.coulombEnergy());
        measures.put(Measure.RG2, ensemble.squaredRadiusOfGyration());
        measures.put(Measure.RE2, ensemble.squaredEndToEndDistance());
        measures.put(Measure.RH, ensemble.hydrodynamicRadius());
        measures.put(Measure.RG, ensemble.radiusOfGyration());
        measures.put(Measure.RG_ERROR, ensemble.radiusOfGyrationError());
        measures.put(Measure.RE, ensemble.endToEndDistance());
        ensemble.apparentExponent().ifPresent(exponent -> measures.put(Measure.NU_APPARENT, exponent));
        ChargeMeasures.measure(molecule, measures);
        measures.put(Measure.ENERGY_ERROR, ensemble.energyError());
        measures.put(Measure.RG2_ERROR, ensemble.squaredRadiusOfGyrationError());
        measures.put(Measure.ITERATIONS, (int) Math.min(Integer.MAX_VALUE, ensemble.sweeps()));
    }

    @Override
    public void write(Table table, String id, RowSink sink) {
        int monomers = molecule.size();
        if (table == Table.CONFORMATIONS) {
            FrameRows.write(id, ensemble.conformations(), sink);
        } else if (table == Table.STRUCTURE) {
            FrameRows.structure(id, molecule, sink);
        } else if (table == Table.PROFILE) {
            for (int k = 0; k < monomers; k++) {
                sink.accept(new @Nullable Object[] {id, k, ensemble.meanSquaredDistanceTo(k), null});
            }
        } else if (table == Table.DISTANCES) {
            PairRows.distances(id, monomers, ensemble::meanSquaredDistance, ensemble::contactProbability, sink);
        } else if (table == Table.FORM_FACTOR) {
            PairRows.formFactor(
                    id, each -> Arrays.stream(each).map(ensemble::formFactor).toArray(), sink);
        } else if (table == Table.RDF) {
            for (int bin = 0; bin < Ensemble.RADIAL_BINS; bin++) {
                sink.accept(new Object[] {id, ensemble.radius(bin), ensemble.radialDistribution(bin)});
            }
        }
    }
}
