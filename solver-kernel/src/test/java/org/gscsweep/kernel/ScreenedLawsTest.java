package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every real polymer must hold in the screened theory, also far from its calibration. */
@Tag("slow")
class ScreenedLawsTest {
    private static final Solver SOLVER = Solver.screened().withoutEnergySlope().withSearch(Search.SINGLE);

    // The solver's own error.
    private static final double SLACK = 1e-7;

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("gsc.seeds", 150));
    }

    private static double byLog(RandomStream random, double from, double to) {
        return from * Math.pow(to / from, random.nextDouble());
    }

    /** Three monomers in a ring are all neighbours, and the endless chain that stands for those is not theirs. */
    private static Polymer.Builder flexibleHomopolymer(RandomStream random, int largestRing) {
        Topology graph = switch (random.nextInt(4)) {
            case 0 -> Topology.ring((int) byLog(random, 4, largestRing));
            case 1 -> Topology.chain((int) byLog(random, 3, 120));
            case 2 -> Topology.star((int) byLog(random, 3, 150), (int) byLog(random, 2, 40));
            default -> Topology.comb(random.nextInt(4, 14), random.nextInt(1, 5), random.nextInt(1, 5));
        };
        return Polymer.on(graph).springConstant(random.nextBoolean() ? 1 : byLog(random, 0.1, 10));
    }

    private static double size(Polymer.Builder polymer) {
        Equilibrium state = SOLVER.solve(polymer.build());
        assertThat(state.converged()).isTrue();
        return state.squaredRadiusOfGyration();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void attractionNeverSwells(long seed) {
        RandomStream random = new RandomStream(seed);
        Polymer.Builder polymer = flexibleHomopolymer(random, 5000);
        double u0 = random.nextDouble(random.nextBoolean() ? 2 : 10);

        double before = size(polymer.attraction(u0));

        assertThat(size(polymer.attraction(u0 + byLog(random, 0.01, 2)))).isLessThan(before * (1 + SLACK));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void likeChargesNeverShrinkAndCostEnergy(long seed) {
        RandomStream random = new RandomStream(seed);
        Polymer.Builder polymer = flexibleHomopolymer(random, 1000)
                .monomer(Monomer.STANDARD.withCharge(random.nextBoolean() ? 1 : -1))
                .attraction(random.nextDouble(random.nextBoolean() ? 2 : 8))
                .debyeLength(random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : byLog(random, 0.2, 60));
        double bjerrum = byLog(random, 0.01, 10);

        Equilibrium weaker = SOLVER.solve(polymer.bjerrumLength(bjerrum).build());

        assertThat(weaker.coulombEnergy()).isPositive();
        assertThat(size(polymer.bjerrumLength(bjerrum * byLog(random, 1.05, 2))))
                .isGreaterThan(weaker.squaredRadiusOfGyration() * (1 - SLACK));
    }

    // These charges lengthen the bonds far more than they reach, which unshields the attraction.
    @Test
    void screenedChargesSwellAStickyStar() {
        Polymer.Builder star = Polymer.on(Topology.star(6, 3))
                .monomer(Monomer.STANDARD.withCharge(1))
                .attraction(7.71)
                .debyeLength(0.462);

        double[] sizes = DoubleStream.of(0, 1, 2, 3.75, 6.32, 10)
                .map(bjerrum -> size(star.bjerrumLength(bjerrum)))
                .toArray();

        assertThat(sizes).isSorted();
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "25, 0", "25, 1.5", "100, 0", "100, 1", "40, 3"})
    void aStarGrowsWithItsArms(int armLength, double u0) {
        double[] sizes = IntStream.of(2, 3, 4, 6, 9, 14, 20, 32, 48, 70, 100, 200)
                .mapToDouble(
                        arms -> size(Polymer.on(Topology.star(arms, armLength)).attraction(u0)))
                .toArray();

        assertThat(sizes).isSorted();
    }

    // 1 − ν, after Daoud and Cotton. Simulated stars of a few dozen arms are still well below it.
    @Test
    void manyLongArmsApproachTheirExponent() {
        double[] sizes = IntStream.of(8, 32, 128, 512)
                .mapToDouble(arms -> size(Polymer.on(Topology.star(arms, 300))))
                .toArray();
        double[] exponents = IntStream.range(1, sizes.length)
                .mapToDouble(k -> Math.log(sizes[k] / sizes[k - 1]) / Math.log(4))
                .toArray();

        assertThat(exponents).isSorted();
        assertThat(exponents[2]).isCloseTo(0.41, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.2, 1.3, 1.4})
    void fromTheThetaSideTheExponentRisesWithoutOvershoot(double u0) {
        double[] sizes = IntStream.of(1 << 8, 1 << 10, 1 << 12, 1 << 14, 1 << 16, 1 << 18)
                .mapToDouble(n -> size(Polymer.on(Topology.ring(n)).attraction(u0)))
                .toArray();

        double[] exponents = IntStream.range(1, sizes.length)
                .mapToDouble(k -> Math.log(sizes[k] / sizes[k - 1]) / Math.log(16))
                .toArray();

        assertThat(exponents).isSorted();
        assertThat(exponents[exponents.length - 1]).isBetween(0.565, 0.59);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void amplitudeRatiosDoNotDependOnAGoodSolvent(double u0) {
        DoubleUnaryOperator ratio = attraction -> {
            Equilibrium ring = SOLVER.solve(
                    Polymer.on(Topology.ring(1 << 18)).attraction(attraction).build());
            return ring.squaredEndToEndDistance() / ring.squaredRadiusOfGyration();
        };

        assertRelative("across the ring over rg2", ratio.applyAsDouble(u0), ratio.applyAsDouble(0), 0.005);
    }
}
