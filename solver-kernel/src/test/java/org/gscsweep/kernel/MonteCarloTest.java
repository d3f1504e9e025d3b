package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class MonteCarloTest {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final double U0 = 3;
    private static final double BJERRUM = 2;
    private static final double DEBYE = 1.5;
    private static final double STIFFNESS = 0.4;
    private static final List<Monomer> UNLIKE =
            List.of(new Monomer("X", 1, 0.5, 1), new Monomer("Y", 0.5, 0.3, 0.5), new Monomer("Z", 1, 0.4, -1));

    private static Polymer.Builder unlike(Topology topology) {
        return Polymer.on(topology)
                .sequence(UNLIKE.subList(0, topology.size()))
                .attraction(U0)
                .bjerrumLength(BJERRUM)
                .debyeLength(DEBYE);
    }

    private static double pairEnergy(int i, int j, double r) {
        Monomer a = UNLIKE.get(i);
        Monomer b = UNLIKE.get(j);
        double sixth = Math.pow((a.radius() + b.radius()) / r, 6);
        return U0 * Math.sqrt(a.stickiness() * b.stickiness()) * (sixth * sixth - sixth)
                + BJERRUM * a.charge() * b.charge() * Math.exp(-r / DEBYE) / r;
    }

    private static void assertWithinErrors(Ensemble run, double energy, double size) {
        assertThat(run.converged()).isTrue();
        assertThat(run.energy()).isCloseTo(energy, within(4 * run.energyError()));
        assertThat(run.squaredRadiusOfGyration()).isCloseTo(size, within(4 * run.squaredRadiusOfGyrationError()));
    }

    @Test
    void aDimerEqualsItsQuadrature() {
        GaussIntegrator rule = RULES.legendre(200, 0.8, 9);
        UnivariateFunction energy = r -> r * r / 2 + pairEnergy(0, 1, r);
        UnivariateFunction weight = r -> r * r * Math.exp(-energy.value(r));
        double total = rule.integrate(weight);
        double squared = rule.integrate(r -> r * r * weight.value(r)) / total;

        Ensemble run = MonteCarlo.seeded(1)
                .withPrecision(0.002)
                .withEveryPair()
                .sample(unlike(Topology.chain(2)).build());

        assertWithinErrors(run, rule.integrate(r -> energy.value(r) * weight.value(r)) / total, squared / 4);
        assertRelative("re2", run.squaredEndToEndDistance(), squared, 0.01);
        assertRelative("rh", run.hydrodynamicRadius(), 2 * total / rule.integrate(r -> weight.value(r) / r), 0.01);
        assertRelative("r2", run.meanSquaredDistance(1, 0), squared, 0.01);
        assertRelative(
                "contact",
                run.contactProbability(0, 1),
                RULES.legendre(50, 0.8, 1.2).integrate(weight) / total,
                0.03);
        for (double q : new double[] {0.1, 1, 3}) {
            assertRelative(
                    "P",
                    1 - run.formFactor(q),
                    0.5 - rule.integrate(r -> weight.value(r) * Math.sin(q * r) / (q * r)) / total / 2,
                    0.01);
        }
        double r = run.radius(35);
        double density = weight.value(r) / (4 * Math.PI * r * r * total);
        double hits = run.independentSamples() * density * 4 * Math.PI * r * r * (run.radius(36) - r);
        assertRelative("g", run.radialDistribution(35), density, 3 / Math.sqrt(hits));
        assertThat(run.radialDistribution(5)).as("inside the hard core").isZero();
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aTrimerEqualsItsQuadrature(boolean closed) {
        GaussIntegrator unit = RULES.legendre(70, 0, 1);
        double[] sums = new double[3];
        // Over the three distances, whose volume element is a·b·c.
        for (int i = 0; i < 70 * 70 * 70; i++) {
            double a = 0.8 + 6 * unit.getPoint(i % 70);
            double b = 0.7 + 6 * unit.getPoint(i / 70 % 70);
            double least = Math.max(0.9, Math.abs(a - b));
            double c = least + (a + b - least) * unit.getPoint(i / 4900);
            double squares = a * a + b * b + c * c;
            double springs = closed
                    ? (1 + 3 * STIFFNESS) * squares
                    : a * a + b * b + STIFFNESS * (2 * a * a + 2 * b * b - c * c);
            double energy = springs / 2 + pairEnergy(0, 1, a) + pairEnergy(1, 2, b) + pairEnergy(0, 2, c);
            double weight = a
                    * b
                    * c
                    * Math.exp(-energy)
                    * (a + b - least)
                    * unit.getWeight(i % 70)
                    * unit.getWeight(i / 70 % 70)
                    * unit.getWeight(i / 4900);
            sums[0] += weight;
            sums[1] += weight * energy;
            sums[2] += weight * squares / 9;
        }

        Ensemble run = MonteCarlo.seeded(2)
                .withPrecision(0.002)
                .sample(unlike(closed ? Topology.ring(3) : Topology.chain(3))
                        .stiffness(STIFFNESS)
                        .build());

        assertWithinErrors(run, sums[1] / sums[0], sums[2] / sums[0]);
    }

    static Stream<Topology> graphs() {
        return Stream.of(
                Topology.ring(33),
                Topology.chain(33),
                Topology.star(3, 8),
                Topology.dendrimer(3, 2, 3),
                Graphs.random(30, 3, 1));
    }

    // Points have no hard core to speak of, so the Gaussian theory is exact, and any bias of a move would show.
    @ParameterizedTest
    @MethodSource("graphs")
    void pointMonomersAreIdealOnAnyGraph(Topology graph) {
        Polymer polymer = Polymer.on(graph)
                .stiffness(1.5)
                .packingFactor(0)
                .monomer(new Monomer("", 1, 1e-6, 0))
                .build();

        assertWithinErrors(
                MonteCarlo.seeded(3).withPrecision(0.01).sample(polymer),
                1.5 * (graph.size() - 1),
                Solver.standard().solve(polymer).squaredRadiusOfGyration());
    }

    @Test
    void errorBarsCoverTheScatterOverSeeds() {
        Polymer polymer = Polymer.on(Topology.ring(10)).attraction(3).build();
        List<Ensemble> runs = IntStream.range(0, 80)
                .mapToObj(seed -> MonteCarlo.seeded(seed).withPrecision(0.02).sample(polymer))
                .toList();

        double size = runs.stream()
                .mapToDouble(Ensemble::squaredRadiusOfGyration)
                .average()
                .orElseThrow();
        double energy = runs.stream().mapToDouble(Ensemble::energy).average().orElseThrow();

        // A mean of 79 squared standard normals is within these bounds 998 times in 1,000.
        assertThat(runs.stream()
                                .mapToDouble(run -> Math.pow(
                                        (run.squaredRadiusOfGyration() - size) / run.squaredRadiusOfGyrationError(), 2))
                                .sum()
                        / 79)
                .isBetween(0.58, 1.56);
        assertThat(runs.stream()
                                .mapToDouble(run -> Math.pow((run.energy() - energy) / run.energyError(), 2))
                                .sum()
                        / 79)
                .isBetween(0.58, 1.56);
    }

    static List<ReferenceRow> simulated() {
        return ReferenceRow.read("simulated.csv");
    }

    @ParameterizedTest
    @MethodSource("simulated")
    void agreesWithAnIndependentSamplerWithinBothErrors(ReferenceRow row) {
        Ensemble run = MonteCarlo.seeded(1).withPrecision(0.005).sample(row.polymer());

        assertThat(run.squaredRadiusOfGyrationError()).isLessThanOrEqualTo(0.005 * run.squaredRadiusOfGyration());
        assertThat(run.energy())
                .isCloseTo(row.number("energy"), within(3 * Math.hypot(run.energyError(), row.number("energy_error"))));
        assertThat(run.squaredRadiusOfGyration())
                .isCloseTo(
                        row.number("rg2"),
                        within(3 * Math.hypot(run.squaredRadiusOfGyrationError(), row.number("rg2_error"))));
    }

    @Test
    void aSeedRepeatsAndAnUnreachablePrecisionIsReported() {
        Polymer polymer = Polymer.on(Topology.star(3, 4)).attraction(1).build();

        Ensemble run = MonteCarlo.seeded(9).withPrecision(1e-6).sample(polymer);

        assertThat(run.converged()).isFalse();
        assertThat(run.shortfall()).contains("precision");
        assertThat(MonteCarlo.seeded(9).withPrecision(1e-6).sample(polymer).energy())
                .isEqualTo(run.energy());
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void pointMonomersHaveTheGaussianDistancesAndFormFactor(Topology graph) {
        Polymer polymer = Polymer.on(graph)
                .packingFactor(0)
                .monomer(new Monomer("", 1, 1e-6, 0))
                .build();
        Equilibrium exact = Solver.standard().solve(polymer);
        MonteCarlo sampler = MonteCarlo.seeded(4).withPrecision(0.004);
        Ensemble run = sampler.withEveryPair().sample(polymer);

        assertThat(run.squaredRadiusOfGyration())
                .isEqualTo(sampler.sample(polymer).squaredRadiusOfGyration());
        assertRelative("rh", run.hydrodynamicRadius(), exact.hydrodynamicRadius(), 0.01);
        for (double q : new double[] {0.2, 0.6, 2, 10}) {
            assertRelative("P", run.formFactor(q), exact.formFactor(q), 0.02);
        }
        for (int i = 1; i < graph.size(); i++) {
            assertRelative("r2", run.meanSquaredDistance(i / 2, i), exact.meanSquaredDistance(i / 2, i), 0.05);
            assertRelative("profile", run.meanSquaredDistanceTo(i), exact.meanSquaredDistance(0, i), 0.05);
        }
    }

    @Test
    void theErrorsOfRe2AndRhAreTheScatterBetweenSeeds() {
        Polymer chain = Polymer.on(Topology.chain(30)).attraction(1).build();
        List<Ensemble> runs = LongStream.range(0, 40)
                .mapToObj(seed -> MonteCarlo.seeded(seed).withPrecision(0.02).sample(chain))
                .toList();

        // Forty runs give a scatter to 11%.
        assertThat(scatterOverError(runs, Ensemble::squaredEndToEndDistance, Ensemble::squaredEndToEndDistanceError))
                .isBetween(0.7, 1.3);
        assertThat(scatterOverError(runs, Ensemble::hydrodynamicRadius, Ensemble::hydrodynamicRadiusError))
                .isBetween(0.7, 1.3);
    }

    private static double scatterOverError(
            List<Ensemble> runs, ToDoubleFunction<Ensemble> value, ToDoubleFunction<Ensemble> error) {
        double mean = runs.stream().mapToDouble(value).average().orElseThrow();
        return Math.sqrt(runs.stream()
                        .mapToDouble(run -> Math.pow((value.applyAsDouble(run) - mean) / error.applyAsDouble(run), 2))
                        .sum()
                / (runs.size() - 1));
    }
}
