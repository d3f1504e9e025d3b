package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenedTest {
    private static final Solver SOLVER = Solver.screened();

    private static Polymer.Builder everyTerm(Topology topology) {
        return Polymer.on(topology)
                .springConstant(0.8)
                .stiffness(0.6)
                .attraction(1.3)
                .monomer(Monomer.STANDARD.withCharge(0.3))
                .bjerrumLength(1.5)
                .debyeLength(4);
    }

    static Stream<Topology> symmetric() {
        return Stream.of(
                Topology.ring(3),
                Topology.ring(4),
                Topology.ring(31),
                Topology.chain(2),
                Topology.chain(3),
                Topology.chain(30),
                Topology.chain(31),
                Topology.star(2, 9),
                Topology.star(3, 1),
                Topology.star(5, 7));
    }

    @ParameterizedTest
    @MethodSource("symmetric")
    void eachRepresentationEqualsTheDenseOne(Topology graph) {
        Polymer polymer = everyTerm(graph).build();
        Equilibrium cheap = SOLVER.solve(polymer);
        Equilibrium dense = SOLVER.solve(polymer, Representation.DENSE);

        assertThat(cheap.representation()).isNotEqualTo(Representation.DENSE);
        assertRelative("rg2", cheap.squaredRadiusOfGyration(), dense.squaredRadiusOfGyration(), 1e-7);
        assertRelative("free energy", cheap.freeEnergy(), dense.freeEnergy(), 1e-9);
        assertRelative("energy", cheap.energy(), dense.energy(), 1e-7);
        assertRelative("rh", cheap.hydrodynamicRadius(), dense.hydrodynamicRadius(), 1e-7);
        assertRelative(
                "slope", cheap.energySlope().orElseThrow(), dense.energySlope().orElseThrow(), 1e-5);
    }

    // The closed forms of a shape against the walk along each path that any other graph gets.
    @ParameterizedTest
    @MethodSource("symmetric")
    void aCustomGraphEqualsTheBuiltInOne(Topology graph) {
        Topology custom = Graphs.renumbered(graph, Graphs.permutation(graph.size(), 1));

        assertRelative(
                "rg2",
                SOLVER.solve(Polymer.on(custom).attraction(1).build()).squaredRadiusOfGyration(),
                SOLVER.solve(Polymer.on(graph).attraction(1).build()).squaredRadiusOfGyration(),
                1e-7);
    }

    @Test
    void aDimerHasItsExactAverages() {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(200, 1, 9);
        UnivariateFunction tail = r -> 3 * (Math.pow(r, -12) - Math.pow(r, -6));
        UnivariateFunction weight = r -> r * r * Math.exp(-r * r / 2 - tail.value(r) - 2 / r);
        double total = rule.integrate(weight);
        double squared = rule.integrate(r -> r * r * weight.value(r)) / total;
        Equilibrium dimer = SOLVER.solve(Polymer.on(Topology.chain(2))
                .attraction(3)
                .monomer(Monomer.STANDARD.withCharge(1))
                .bjerrumLength(2)
                .build());

        assertRelative("r2", dimer.squaredEndToEndDistance(), squared, 1e-6);
        assertRelative("springs", dimer.bondEnergy(), squared / 2, 1e-5);
        assertRelative(
                "tail", dimer.lennardJonesEnergy(), rule.integrate(r -> tail.value(r) * weight.value(r)) / total, 1e-5);
        assertRelative("charges", dimer.coulombEnergy(), rule.integrate(r -> 2 / r * weight.value(r)) / total, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 8})
    void pointMonomersAreAnIdealRing(double stiffness) {
        Polymer polymer = Polymer.on(Topology.ring(200))
                .stiffness(stiffness)
                .packingFactor(0)
                .monomer(new Monomer("", 1, 1e-4, 0))
                .build();
        Equilibrium exact = Solver.standard().solve(polymer);
        Equilibrium screened = SOLVER.solve(polymer);

        assertRelative("rg2", screened.squaredRadiusOfGyration(), exact.squaredRadiusOfGyration(), 1e-4);
        assertRelative("energy", screened.energy(), 1.5 * 199, 1e-4);
        assertRelative("free energy", screened.freeEnergy(), exact.freeEnergy(), 1e-4);
    }

    @Test
    void theEnergyAndTheSlopesAreDerivativesAlongTheMinimum() {
        double h = 2e-3;
        BiFunction<Double, Double, Equilibrium> at = (cooling, u0) -> SOLVER.solve(Polymer.on(Topology.comb(12, 3, 2))
                .sequence(ReferenceRow.sequence("KHBEPKHHEB".repeat(2)))
                .springConstant(cooling)
                .stiffness(cooling)
                .attraction(cooling * u0)
                .bjerrumLength(cooling)
                .debyeLength(3)
                .build());
        Equilibrium state = at.apply(1.0, 2.0);

        assertRelative(
                "energy",
                state.energy(),
                (at.apply(1 + h, 2.0).freeEnergy() - at.apply(1 - h, 2.0).freeEnergy()) / (2 * h),
                1e-5);
        assertRelative(
                "da_du0",
                state.freeEnergySlope().orElseThrow(),
                (at.apply(1.0, 2 + h).freeEnergy() - at.apply(1.0, 2 - h).freeEnergy()) / (2 * h),
                1e-5);
        assertRelative(
                "de_du0",
                state.energySlope().orElseThrow(),
                (at.apply(1.0, 2 + h).energy() - at.apply(1.0, 2 - h).energy()) / (2 * h),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.8})
    void longRingsSwellAsSelfAvoidingWalks(double u0) {
        DoubleUnaryOperator size = n -> SOLVER.withoutEnergySlope()
                .solve(Polymer.on(Topology.ring((int) n)).attraction(u0).build())
                .squaredRadiusOfGyration();

        assertThat(Math.log(size.applyAsDouble(100_000) / size.applyAsDouble(50_000)) / Math.log(4))
                .isCloseTo(0.588, within(0.01));
    }

    @Test
    void theDistributionHasAHoleAndItsMoments() {
        Equilibrium state =
                SOLVER.solve(Polymer.on(Topology.chain(40)).attraction(1).build());
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(300, 1, 70);
        UnivariateFunction shell = r -> 4 * Math.PI * r * r * state.radialDistribution(0, 39, r);

        assertThat(state.radialDistribution(0, 39, 0.9)).isZero();
        assertRelative("norm", rule.integrate(shell), 1, 1e-4);
        assertRelative("r2", rule.integrate(r -> r * r * shell.value(r)), state.squaredEndToEndDistance(), 1e-3);
        assertRelative("Guinier", 1 - state.formFactor(1e-4), 1e-8 * state.squaredRadiusOfGyration() / 3, 1e-6);
    }

    @Test
    void itWarnsWhereItIsKnownToMiss() {
        BiConsumer<Polymer.Builder, Set<Warning>> expect = (polymer, warnings) ->
                assertThat(SOLVER.solve(polymer.build()).warnings()).isEqualTo(warnings);

        expect.accept(Polymer.on(Topology.ring(1000)).attraction(1.7), Set.of(Warning.NEAR_COLLAPSE));
        expect.accept(Polymer.on(Topology.chain(56)).springConstant(0.27).attraction(3), Set.of(Warning.NEAR_COLLAPSE));
        expect.accept(
                Polymer.on(Topology.chain(40))
                        .sequence(ReferenceRow.sequence("K".repeat(20) + "E".repeat(20)))
                        .bjerrumLength(1),
                Set.of(Warning.CHARGE_PATCHES));
        expect.accept(Polymer.on(Topology.chain(20)).springConstant(30), Set.of(Warning.UNCALIBRATED));
        expect.accept(Polymer.on(Topology.ring(1000)).attraction(1), Set.of());
        expect.accept(Polymer.on(Topology.ring(1000)).attraction(4), Set.of());
    }
}
