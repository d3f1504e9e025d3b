package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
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
            Measure.ETA_MAX,
            Measure.REPRESENTATION);

    private static final int WAVE_NUMBERS = 97;
    private static final int RADII = 120;
    private static final double WAVE_NUMBERS_IN_A_DECADE = 16;
    private static final double RADII_IN_A_DEVIATION = 20;

    private StateRows() {}

    /** How many rows a state has in each table, and those of a method's own table. */
    static Map<Table, Long> rowsWith(PointTemplate template, Table own, long rows) {
        long n = template.monomers();
        return Map.of(
                Table.PROFILE,
                n,
                Table.DISTANCES,
                n * (n - 1) / 2,
                Table.FORM_FACTOR,
                (long) WAVE_NUMBERS,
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
        measures.put(Measure.ETA_MAX, state.largestPackingFraction());
        measures.put(Measure.REPRESENTATION, Keywords.lowerCase(state.representation()));
    }

    static void write(GaussianState state, Table table, String id, RowSink sink) {
        int size = state.polymer().size();
        switch (table) {
            case PROFILE -> {
                for (int k = 0; k < size; k++) {
                    sink.accept(new Object[] {id, k, state.meanSquaredDistance(0, k), state.packingFraction(k)});
                }
            }
            case DISTANCES -> {
                for (int i = 0; i < size; i++) {
                    for (int j = i + 1; j < size; j++) {
                        sink.accept(
                                new Object[] {id, i, j, state.meanSquaredDistance(i, j), state.contactProbability(i, j)
                                });
                    }
                }
            }
            case FORM_FACTOR -> {
                // The same wave numbers for every point, up to 10, so that SQL can compare points at one q.
                for (int k = 1 - WAVE_NUMBERS; k <= 0; k++) {
                    double q = StrictMath.pow(10, 1 + k / WAVE_NUMBERS_IN_A_DECADE);
                    sink.accept(new Object[] {id, q, state.formFactor(q)});
                }
            }
            case RDF -> {
                int farthest = state.polymer().topology().farthestMonomer();
                double step = Math.sqrt(state.meanSquaredDistance(0, farthest) / 3) / RADII_IN_A_DEVIATION;
                for (int k = 0; k < RADII; k++) {
                    sink.accept(new Object[] {id, k * step, state.radialDistribution(0, farthest, k * step)});
                }
            }
            default -> throw new IllegalArgumentException("a state has no rows of " + table.label());
        }
    }
}
