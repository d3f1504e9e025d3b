package org.gscsweep.driver.solve;

import java.util.Map;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.GaussianState;

/** The measures and optional rows of any Gaussian state. docs/results.md defines them. */
final class StateRows {
    private static final double WAVE_NUMBERS_IN_A_DECADE = 16;
    private static final double RADII_IN_A_DEVIATION = 20;

    private StateRows() {}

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
                for (int k = 1 - Table.WAVE_NUMBERS; k <= 0; k++) {
                    double q = StrictMath.pow(10, 1 + k / WAVE_NUMBERS_IN_A_DECADE);
                    sink.accept(new Object[] {id, q, state.formFactor(q)});
                }
            }
            case RDF -> {
                int farthest = state.polymer().topology().farthestMonomer();
                double step = Math.sqrt(state.meanSquaredDistance(0, farthest) / 3) / RADII_IN_A_DEVIATION;
                for (int k = 0; k < Table.RADII; k++) {
                    sink.accept(new Object[] {id, k * step, state.radialDistribution(0, farthest, k * step)});
                }
            }
            default -> throw new IllegalArgumentException("a state has no rows of " + table.label());
        }
    }
}
