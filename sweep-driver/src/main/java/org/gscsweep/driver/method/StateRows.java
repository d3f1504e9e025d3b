package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.point.PointId;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
import org.gscsweep.driver.table.WarningColumn;
import org.gscsweep.kernel.GaussianState;

/** The measures and optional rows of any Gaussian state. docs/results.md defines them. */
final class StateRows {
    static final Set<Measure> MEASURES = Set.of(
            Measure.ENERGY,
            Measure.E_BOND,
            Measure.E_LJ,
            Measure.E_COULOMB,
            Measure.A_HS,
            Measure.ENTROPY,
            Measure.FREE_ENERGY,
            Measure.RG2,
            Measure.RE2,
            Measure.RH,
            Measure.RG,
            Measure.RE,
            Measure.NU_APPARENT,
            Measure.NET_CHARGE,
            Measure.CHARGED_FRACTION,
            Measure.SCD,
            Measure.ETA_MAX,
            Measure.REPRESENTATION);

    private static final int RADII = 120;

    private static final double RADII_IN_A_DEVIATION = 20;

    private StateRows() {}

    /** How many rows a state has in each table, and those of a method's own table. */
    static Map<Table, Long> rowsWith(PointTemplate template, Table own, long rows) {
        long n = template.monomers();
        return Map.of(
                Table.PROFILE,
                n,
                Table.CONFORMATIONS,
                n,
                Table.STRUCTURE,
                n,
                Table.DISTANCES,
                n * (n - 1) / 2,
                Table.FORM_FACTOR,
                (long) PairRows.WAVE_NUMBERS,
                Table.RDF,
                (long) RADII,
                own,
                rows);
    }

    static void measure(GaussianState state, Map<Measure, Object> measures) {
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
        measures.put(Measure.RG, state.radiusOfGyration());
        measures.put(Measure.RE, state.endToEndDistance());
        state.apparentExponent().ifPresent(exponent -> measures.put(Measure.NU_APPARENT, exponent));
        ChargeMeasures.measure(state.molecule(), measures);
        measures.put(Measure.ETA_MAX, state.largestPackingFraction());
        measures.put(Measure.REPRESENTATION, Keywords.lowerCase(state.representation()));
        WarningColumn.text(state.warnings()).ifPresent(text -> measures.put(Measure.WARNING, text));
    }

    static void write(GaussianState state, int frames, Table table, String id, RowSink sink) {
        int size = state.molecule().size();
        switch (table) {
            case PROFILE -> {
                for (int k = 0; k < size; k++) {
                    sink.accept(new Object[] {id, k, state.meanSquaredDistance(0, k), state.packingFraction(k)});
                }
            }
            case DISTANCES -> PairRows.distances(id, size, state::meanSquaredDistance, state::contactProbability, sink);
            case FORM_FACTOR -> PairRows.formFactor(id, state::formFactors, sink);
            case CONFORMATIONS -> FrameRows.write(id, state.conformations(frames, PointId.seed(id)), sink);
            case STRUCTURE -> FrameRows.structure(id, state.molecule(), sink);
            case RDF -> {
                int farthest = state.molecule().topology().farthestMonomer();
                double step = Math.sqrt(state.meanSquaredDistance(0, farthest) / 3) / RADII_IN_A_DEVIATION;
                for (int k = 0; k < RADII; k++) {
                    sink.accept(new Object[] {id, k * step, state.radialDistribution(0, farthest, k * step)});
                }
            }
            default -> throw new IllegalArgumentException("a state has no rows of " + table.label());
        }
    }
}
