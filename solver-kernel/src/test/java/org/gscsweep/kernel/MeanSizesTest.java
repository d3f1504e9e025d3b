package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The means of lengths, the apparent exponent and conformations, for ideal chains where they are known. */
class MeanSizesTest {
    private static Polymer ideal(Topology graph) {
        return Polymer.on(graph)
                .packingFactor(0)
                .monomer(new Monomer("", 1, 1e-4, 0))
                .build();
    }

    /** By the Laplace transform of R_g², over the modes 4 sin²(πp/M). */
    private static double exactRadius(int n, int period) {
        double sum = 0;
        for (double log = -30; log < 40; log += 0.02) {
            double transform = 1;
            for (int p = 1; p < n; p++) {
                transform *=
                        Math.pow(1 + 2 * Math.exp(log) / (n * 4 * Math.pow(Math.sin(Math.PI * p / period), 2)), -1.5);
            }
            sum += 0.02 * (1 - transform) * Math.exp(-log / 2);
        }
        return sum / (2 * Math.sqrt(Math.PI));
    }

    @ParameterizedTest
    @CsvSource({"2, false", "5, false", "40, false", "41, false", "3, true", "40, true"})
    void bothMethodsGiveTheMeanRadiusAndDistance(int n, boolean closed) {
        Polymer polymer = ideal(closed ? Topology.ring(n) : Topology.chain(n));
        Equilibrium state = Solver.standard().solve(polymer);
        Ensemble run = MonteCarlo.seeded(1).withPrecision(0.004).sample(polymer);
        double radius = exactRadius(n, closed ? n : 2 * n);
        int half = n / 2;
        double distance = Math.sqrt(8 / Math.PI * (closed ? (double) half * (n - half) / n : n - 1));

        assertRelative("rg", state.radiusOfGyration(), radius, 0.0035);
        assertRelative("re", state.endToEndDistance(), distance, 1e-7);
        assertThat(run.radiusOfGyration()).isCloseTo(radius, within(3.5 * run.radiusOfGyrationError()));
        assertRelative("sampled re", run.endToEndDistance(), distance, 0.015);
    }

    @Test
    void anIdealChainHasTheExponentOneHalf() {
        Polymer chain = ideal(Topology.chain(50));

        assertThat(Solver.standard().solve(chain).apparentExponent().orElseThrow())
                .isCloseTo(0.5, within(1e-7));
        assertThat(MonteCarlo.seeded(1)
                        .withPrecision(0.004)
                        .sample(chain)
                        .apparentExponent()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.006));
        assertThat(Solver.standard().solve(ideal(Topology.ring(50))).apparentExponent())
                .isEmpty();
        assertThat(ApparentExponent.of(IntStream.range(0, 30)
                                .mapToDouble(s -> Math.pow(s, 0.4))
                                .toArray())
                        .orElseThrow())
                .isCloseTo(0.2, within(1e-9));
    }

    @Test
    void theExponentsGradientMatchesFiniteDifferences() {
        double[] squares = IntStream.range(0, 30)
                .mapToDouble(s -> s * (1.5 + Math.sin(0.2 * s)))
                .toArray();
        double[] differences = new double[squares.length];
        for (int s = 0; s < squares.length; s++) {
            for (int sign : new int[] {-1, 1}) {
                double[] moved = squares.clone();
                moved[s] += sign * 1e-2;
                differences[s] += sign * ApparentExponent.of(moved).orElseThrow() / 2e-2;
            }
        }

        assertThat(Vectors.norm(differences)).isGreaterThan(1e-3);
        assertThat(ApparentExponent.gradient(squares)).containsExactly(differences, within(1e-7));
    }

    @Test
    void conformationsHaveTheRightSizeAndAreIndependent() {
        Polymer chain = ideal(Topology.chain(30));
        int count = 2000;
        for (Stream<double[][]> frames : List.of(
                Solver.standard().solve(chain).conformations(count, 1),
                MonteCarlo.seeded(1).withConformations(count).sample(chain).conformations())) {
            double exact = (30 * 30 - 1) / 60.0;
            double[] off = frames.mapToDouble(frame -> Arrays.stream(frame)
                                    .mapToDouble(at -> Vectors.dot(at, at))
                                    .average()
                                    .orElseThrow()
                            - exact)
                    .toArray();
            double variance = Vectors.dot(off, off) / count;

            assertThat(off).hasSize(count);
            assertThat(Arrays.stream(off).sum() / count).isCloseTo(0, within(3.5 * Math.sqrt(variance / count)));
            assertThat(IntStream.range(1, count)
                                    .mapToDouble(k -> off[k] * off[k - 1])
                                    .sum()
                            / count
                            / variance)
                    .isLessThan(0.15);
        }
    }
}
