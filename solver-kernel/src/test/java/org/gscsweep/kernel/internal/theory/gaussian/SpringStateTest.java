package org.gscsweep.kernel.internal.theory.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Against the dense state with the same springs. */
class SpringStateTest {
    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of(Representation.DENSE, Topology.chain(107)),
                Arguments.of(Representation.REFLECTION, Topology.chain(130)),
                Arguments.of(Representation.REFLECTION, Topology.chain(207)),
                Arguments.of(Representation.STAR, Topology.star(5, 61)));
    }

    /** The same weights, on the dense layout's classes. A class across arms keeps to the second arm in both. */
    private static double[] transferred(double[] weights, PairLayout from, PairLayout to) {
        double[] classes = new double[from.pairs()];
        from.tabulate(to::pairOf, classes);
        double[] sums = new double[to.pairs()];
        for (int pair = 0; pair < classes.length; pair++) {
            sums[(int) classes[pair]] += weights[pair];
        }
        return sums;
    }

    private static void assertSame(double[] found, PairLayout blocks, double[] expected, PairLayout dense) {
        double[] there = new double[blocks.pairs()];
        blocks.tabulate((i, j) -> expected[dense.pairOf(i, j)], there);
        assertThat(found).containsExactly(there, within(1e-10));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void itIsTheGaussianOfItsSprings(Representation representation, Topology topology) {
        TrialState state = TrialState.inBlocks(representation, topology, new Resolution(0, 1));
        TrialState dense = TrialState.of(representation, topology, new EjmlAlgebra());
        PairLayout blocks = state.layout();
        Random random = new Random(1);
        double[] springs = random.doubles(blocks.pairs(), 0, 0.1).toArray();
        double[] weights = random.doubles(blocks.pairs(), -1, 1).toArray();
        double[] found = new double[blocks.pairs()];
        double[] expected = new double[dense.layout().pairs()];
        double[] step = new double[state.dimension()];
        double[] denseStep = new double[dense.dimension()];

        assertThat(state.setHarmonic(springs.clone()).isPositive()).isTrue();
        assertThat(dense.setHarmonic(transferred(springs, blocks, dense.layout()))
                        .isPositive())
                .isTrue();

        assertThat(blocks.hasBlocks()).isTrue();
        assertThat(state.logDeterminant()).isCloseTo(dense.logDeterminant(), within(1e-9));
        state.variances(found);
        dense.variances(expected);
        assertSame(found, blocks, expected, dense.layout());

        state.weightedGradient(weights.clone(), step, Precision.DOUBLE);
        dense.weightedGradient(transferred(weights, blocks, dense.layout()), denseStep, Precision.DOUBLE);
        state.addIdentity(0.3, step);
        dense.addIdentity(0.3, denseStep);
        assertThat(state.norm(step)).isCloseTo(dense.norm(denseStep), within(1e-9));
        state.varianceChange(step, found, Precision.DOUBLE);
        dense.varianceChange(denseStep, expected, Precision.DOUBLE);
        assertSame(found, blocks, expected, dense.layout());
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void itsClassesStandForEveryPairOnce(Representation representation, Topology topology) {
        PairLayout blocks = TrialState.inBlocks(representation, topology, new Resolution(0, 1))
                .layout();
        double n = topology.size();
        double[] visited = new double[1];

        blocks.visitEverySeparation(new double[blocks.pairs()], (pair, value, count) -> visited[0] += count);

        assertThat(blocks.runs().stream()
                        .mapToDouble(run -> run.count() * run.length())
                        .sum())
                .isCloseTo(n * (n - 1) / 2, within(1e-6));
        assertThat(visited[0]).isCloseTo(n * (n - 1) / 2, within(1e-6));
    }

    @Test
    void springsThatDoNotBindAreNoState() {
        TrialState state = TrialState.inBlocks(Representation.DENSE, Topology.chain(50), new Resolution(0, 1));
        double[] springs = new double[state.layout().pairs()];
        state.layout().tabulate((i, j) -> i - j == 1 ? 1 : -0.01, springs);

        assertThat(state.setHarmonic(springs).isPositive()).isFalse();
        assertThat(state.logDeterminant()).isNaN();
    }
}
