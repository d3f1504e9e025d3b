package org.gscsweep.kernel.internal.theory.screened;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.meanfield.Jet;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoreAveragesTest {
    /** The table is itself tested against values of 25 digits. */
    @ParameterizedTest
    @ValueSource(ints = {2, 13, 207})
    void theSeriesGivesWhatTheTableDoes(int n) {
        Polymer polymer = Polymer.on(Topology.ring(2 * n))
                .monomer(new Monomer("M", 1, 0.5, 0))
                .build();
        PairBlock block = new PairBlock(new PolymerPlan(
                new BeadForceField(polymer), TrialState.ring(polymer.topology()).layout()));
        double[] variances = IntStream.range(0, n)
                .mapToDouble(k -> 0.2 * Math.pow(1e5, Math.pow((k + 0.5) / n, 2)))
                .toArray();
        double[] table = new double[ShortRangeAverages.WIDTH];

        block.moveTo(0, variances);
        for (int k = 0; k < n; k++) {
            ShortRangeAverages.evaluate(variances[k], table);
            double z = 0.5 / variances[k];
            double scale = 1e-10 * table[ShortRangeAverages.OVERLAP];
            assertClose(
                    block.overlap.get(k).times(1.0 / 8),
                    new Jet(table[0], table[1], ShortRangeAverages.overlapCurvature(z, table)),
                    scale,
                    variances[k]);
            assertClose(
                    block.tail.get(k),
                    new Jet(table[2], table[3], ShortRangeAverages.lennardJonesCurvature(z, table)),
                    10 * scale,
                    variances[k]);
        }
    }

    private static void assertClose(Jet found, Jet expected, double error, double variance) {
        assertThat(found.value()).isCloseTo(expected.value(), within(error));
        assertThat(found.slope()).isCloseTo(expected.slope(), within(error / variance));
        assertThat(found.curvature()).isCloseTo(expected.curvature(), within(10 * error / variance / variance));
    }
}
