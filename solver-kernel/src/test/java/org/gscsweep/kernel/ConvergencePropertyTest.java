package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class ConvergencePropertyTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gsc.seeds", 300));
    }

    /** The ends of a range are where solvers break, so they get a fifth of the draws each. */
    private static double draw(RandomStream random, double low, double high) {
        double u = random.nextDouble(-1.0 / 3, 4.0 / 3);
        return low + (high - low) * Math.max(0, Math.min(1, u));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPointOfTheParameterBoxConverges(int seed) {
        converges(Solver.standard(), seed);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void andSoItDoesInTheScreenedTheory(int seed) {
        converges(Solver.screened(), seed);
    }

    @Test
    void roundingDoesNotStopAVeryStiffRing() {
        for (int u0 = 0; u0 < 5; u0++) {
            Polymer ring = Polymer.on(Topology.ring(10_000))
                    .springConstant(1e-3)
                    .stiffness(50)
                    .attraction(u0)
                    .build();

            assertThat(Solver.screened().withSearch(Search.SINGLE).solve(ring).residual())
                    .isLessThan(1e-8);
        }
    }

    private static void converges(Solver solver, int seed) {
        RandomStream random = new RandomStream(seed);
        double size = random.nextDouble();
        Topology topology = switch (seed % 3) {
            case 0 -> Topology.ring((int) (3 * Math.pow(1000, size)));
            case 1 -> Topology.chain((int) (2 * Math.pow(60, size)));
            default -> Topology.star(random.nextInt(1, 13), (int) Math.pow(30, size));
        };
        double kappa = Math.pow(10, draw(random, -3, 1));
        double stiffness = 50 * Math.pow(draw(random, 0, 1), 2);
        double u0 = draw(random, 0, 20);
        double a = draw(random, 0, 1.2);

        Equilibrium result = solver.withSearch(topology.size() <= 40 ? Search.STANDARD : Search.SINGLE)
                .solve(Polymer.on(topology)
                        .springConstant(kappa)
                        .stiffness(stiffness)
                        .attraction(u0)
                        .packingFactor(a)
                        .build());

        String point = "%s of %d, kappa %s, stiffness %s, u0 %s, a %s: residual %s after %d"
                .formatted(
                        topology.shape(),
                        topology.size(),
                        kappa,
                        stiffness,
                        u0,
                        a,
                        result.residual(),
                        result.iterations());
        assertThat(result.converged()).as(point).isTrue();
        assertThat(result.energySlope()).as(point).isPresent();
        assertThat(result.largestPackingFraction()).as(point).isBetween(0.0, 1.0);
        assertThat(result.squaredRadiusOfGyration()).as(point).isPositive().isFinite();
    }
}
