package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.gsc.GscTheory;
import org.gscsweep.kernel.internal.theory.kinetics.KineticEquation;
import org.gscsweep.kernel.internal.theory.kinetics.RungeKutta;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuenchTest {
    private static final double[] DECADES = IntStream.rangeClosed(-4, 18)
            .mapToDouble(k -> Math.pow(10, k / 2.0))
            .toArray();

    private static GaussianState at(double time, Quench quench, Polymer polymer) {
        return quench.run(polymer, new double[] {time}, (state, when) -> {});
    }

    static List<ReferenceRow> reference() {
        return ReferenceRow.read("kinetics.csv");
    }

    @ParameterizedTest
    @MethodSource("reference")
    void matchesTheIndependentIntegration(ReferenceRow row) {
        Quench quench = Quench.from(Solver.standard(), row.number("u0_start"))
                .withHydrodynamicRadius(row.number("hydrodynamic_radius"));

        assertRelative(
                "rg2",
                at(row.number("time"), quench, row.polymer()).squaredRadiusOfGyration(),
                row.number("rg2"),
                1e-6);
    }

    // With a = 0 and u0 = 0 after the quench the chain is ideal, and mode p relaxes at the rate 2·eig_p(K).
    @Test
    void anIdealChainRelaxesByItsRouseModesAtShortAndStiffTimes() {
        int n = 300;
        Polymer ideal = Polymer.on(Topology.ring(n)).packingFactor(0).build();
        Equilibrium start = Solver.standard().solve(ideal.withAttraction(0.3));
        List<Double> checked = new ArrayList<>();

        Quench.from(Solver.standard(), 0.3).run(ideal, DECADES, (state, time) -> {
            double expected = 0;
            for (int p = 1; p < n; p++) {
                double eigenvalue = 4 * Math.pow(Math.sin(Math.PI * p / n), 2);
                double variance = 0;
                for (int k = 1; k < n; k++) {
                    variance -= start.meanSquaredDistance(0, k) / 6 * Math.cos(2 * Math.PI * p * k / n);
                }
                expected += 3.0 / n * (1 / eigenvalue + (variance - 1 / eigenvalue) * Math.exp(-2 * eigenvalue * time));
            }
            assertRelative("rg2 at " + time, state.squaredRadiusOfGyration(), expected, 1e-6);
            checked.add(expected);
        });

        assertThat(checked.get(checked.size() - 1)).isGreaterThan(1.5 * checked.get(0));
    }

    static Stream<Polymer> polymers() {
        return Stream.of(
                Polymer.on(Topology.ring(61)).attraction(4).build(),
                Polymer.on(Topology.chain(24)).stiffness(1).attraction(1).build(),
                Polymer.on(Topology.chain(25)).attraction(5).build(),
                Polymer.on(Topology.star(4, 6)).attraction(3).build(),
                Polymer.on(Topology.comb(8, 3, 2))
                        .sequence(ReferenceRow.sequence("HHKKPPEEBBHHHH"))
                        .bjerrumLength(1)
                        .attraction(3)
                        .build());
    }

    @ParameterizedTest
    @MethodSource("polymers")
    void theFreeEnergyFallsToTheMinimisersAnswer(Polymer polymer) {
        for (double radius : new double[] {0, 0.3}) {
            List<Double> freeEnergies = new ArrayList<>();

            GaussianState last = Quench.from(Solver.standard(), 0)
                    .withHydrodynamicRadius(radius)
                    .run(polymer, DECADES, (state, time) -> freeEnergies.add(state.freeEnergy()));

            for (int k = 1; k < freeEnergies.size(); k++) {
                assertThat(freeEnergies.get(k)).isLessThanOrEqualTo(freeEnergies.get(k - 1) + 1e-12 * polymer.size());
            }
            assertRelative(
                    "rg2",
                    last.squaredRadiusOfGyration(),
                    Solver.standard().solve(polymer).squaredRadiusOfGyration(),
                    1e-6);
        }
    }

    @Test
    void eachSymmetricRepresentationMovesAsTheDenseOneOnEitherBackEnd() {
        for (Topology graph : List.of(Topology.ring(14), Topology.chain(14), Topology.chain(15), Topology.star(3, 5))) {
            Topology custom = Graphs.renumbered(graph, Graphs.permutation(graph.size(), 1));
            Quench tuned = Quench.from(Solver.standard(), 0.5).withHydrodynamicRadius(0.25);
            Quench portable = Quench.from(Solver.standard().withBackend(Backend.EJML), 0.5)
                    .withHydrodynamicRadius(0.25);

            GaussianState symmetric =
                    at(3, tuned, Polymer.on(graph).attraction(5).build());
            GaussianState dense =
                    at(3, portable, Polymer.on(custom).attraction(5).build());

            assertRelative("rg2", symmetric.squaredRadiusOfGyration(), dense.squaredRadiusOfGyration(), 1e-7);
        }
    }

    @Test
    void aMobilityThatIsNotPositiveDefiniteIsRefusedAtTheStartOrOnTheWay() {
        Polymer polymer = Polymer.on(Topology.ring(30)).attraction(8).build();
        Quench quench = Quench.from(Solver.standard(), 0);

        assertThatThrownBy(() -> at(50, quench.withHydrodynamicRadius(3), polymer))
                .hasMessageContaining("not positive definite");
        assertThat(at(0, quench.withHydrodynamicRadius(1.05), polymer).energy()).isFinite();
        assertThatThrownBy(() -> at(50, quench.withHydrodynamicRadius(1.05), polymer))
                .hasMessageContaining("not positive definite");
    }

    @Test
    void aTrajectoryAgreesWithRungeKuttaAndIgnoresTheTimesAskedFor() {
        Polymer polymer = Polymer.on(Topology.chain(20)).attraction(6).build();
        Quench quench = Quench.from(Solver.standard(), 0).withHydrodynamicRadius(0.2);
        FreeEnergy freeEnergy = new FreeEnergy(
                new GscTheory(polymer), TrialState.reflection(polymer.topology(), new EjmlAlgebra()), () -> {});
        double[] variances = new double[freeEnergy.state().layout().pairs()];
        GaussianState start = at(0, quench, polymer);
        freeEnergy.state().layout().tabulate((i, j) -> start.meanSquaredDistance(i, j) / 3, variances);
        new RungeKutta(new KineticEquation(freeEnergy, 0.2), variances.length).advance(variances, 0, 10);
        freeEnergy.evaluateAt(variances);
        double size = at(10, quench, polymer).squaredRadiusOfGyration();

        assertRelative("rg2", size, freeEnergy.statistics().squaredRadiusOfGyration(), 5e-8);
        assertThat(quench.run(polymer, new double[] {0.3, 1, 7, 10}, (state, time) -> {})
                        .squaredRadiusOfGyration())
                .isEqualTo(size);
    }
}
