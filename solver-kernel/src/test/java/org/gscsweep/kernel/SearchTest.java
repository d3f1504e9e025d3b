package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
    private static final Solver SINGLE = Solver.standard().withSearch(Search.SINGLE);

    static List<ReferenceRow> lowestKnown() {
        return ReferenceRow.read("lowest-known.csv");
    }

    @ParameterizedTest
    @MethodSource("lowestKnown")
    void reachesTheLowestKnownMinimum(ReferenceRow row) {
        Equilibrium result = Solver.standard().solve(row.polymer());

        assertThat(result.converged()).isTrue();
        assertThat(result.stability()).isEqualTo(Stability.FULL);
        assertThat(result.freeEnergy()).isLessThan(row.number("lowest_known_free_energy") + 5e-5);
        assertThat(result.minima())
                .hasSizeGreaterThan(1)
                .map(Equilibrium.Minimum::freeEnergy)
                .isSorted()
                .startsWith(result.freeEnergy());
    }

    @Test
    void listsTheMetastableStateThatASingleStartEndsIn() {
        Polymer ring =
                Polymer.on(Topology.ring(100)).stiffness(20).attraction(6).build();

        Equilibrium single = SINGLE.solve(ring);

        assertThat(single.freeEnergy()).isCloseTo(668.47, within(0.005));
        assertThat(single.stability()).isEqualTo(Stability.UNCHECKED);
        assertThat(Solver.standard().solve(ring).minima())
                .anySatisfy(
                        minimum -> assertThat(minimum.squaredRadiusOfGyration()).isCloseTo(184.9, within(0.05)));
    }

    @Test
    void leavesASymmetricStateThatIsNotTheLowest() {
        Polymer star = Polymer.on(Topology.star(4, 15))
                .attraction(9)
                .monomer(Monomer.STANDARD.withCharge(0.45))
                .bjerrumLength(2)
                .build();
        Equilibrium symmetric = SINGLE.solve(star);

        Equilibrium lowest = Solver.standard().solve(star);

        assertThat(lowest.representation()).isEqualTo(Representation.DENSE);
        assertThat(lowest.freeEnergy()).isLessThan(symmetric.freeEnergy() - 1e-3);
    }

    @Test
    void aFlexibleChainWithWeakSpringsJumpsWhereTheFreeEnergiesCross() {
        Equilibrium before = null;
        int withTwoMinima = 0;
        for (int step = 8; step <= 28; step++) {
            double u0 = step / 4.0;
            Equilibrium state = Solver.standard()
                    .solve(Polymer.on(Topology.ring(100))
                            .springConstant(0.1)
                            .attraction(u0)
                            .build());
            withTwoMinima += state.minima().size() == 2 ? 1 : 0;
            if (before != null) {
                // The lowest free energy is concave in u0, so its mean slope lies between those at the ends.
                assertThat((state.freeEnergy() - before.freeEnergy()) / 0.25)
                        .isBetween(state.lennardJonesEnergy() / u0, before.lennardJonesEnergy() / (u0 - 0.25));
            }
            before = state;
        }
        assertThat(withTwoMinima).isGreaterThan(3);
    }

    @Test
    void aFlexibleNeutralHomopolymerPaysNothing() {
        for (Topology topology : List.of(Topology.ring(80), Topology.chain(80), Topology.comb(20, 4, 3))) {
            Polymer polymer = Polymer.on(topology).attraction(6).build();

            assertThat(Solver.standard().solve(polymer).iterations())
                    .isEqualTo(SINGLE.solve(polymer).iterations());
        }
    }

    @Test
    void aRingTooLargeForTheFullSpaceSaysSo() {
        Equilibrium result = Solver.standard()
                .solve(Polymer.on(Topology.ring(1500))
                        .stiffness(20)
                        .attraction(6)
                        .build());

        assertThat(result.representation()).isEqualTo(Representation.RING);
        assertThat(result.stability()).isEqualTo(Stability.SYMMETRIC);
    }

    static Stream<Topology> graphs() {
        return Stream.of(
                Topology.ring(40),
                Topology.chain(41),
                Topology.star(3, 14),
                Topology.comb(20, 5, 6),
                Topology.dendrimer(3, 2, 4),
                Graphs.random(36, 2, 7));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void aRenumberedCustomGraphEqualsTheBuiltInOne(Topology graph) {
        List<Integer> newNumber = Graphs.permutation(graph.size(), 5);
        List<Monomer> letters = ReferenceRow.sequence("HHHHKKPPPPPEEB".repeat(4).substring(0, graph.size()));
        Monomer[] moved = new Monomer[graph.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[newNumber.get(i)] = letters.get(i);
        }
        Topology custom = Graphs.renumbered(graph, newNumber);

        assertSameMinimum(Polymer.on(graph).stiffness(12), Polymer.on(custom).stiffness(12));
        assertSameMinimum(
                Polymer.on(graph).sequence(letters), Polymer.on(custom).sequence(Arrays.asList(moved)));
    }

    private static void assertSameMinimum(Polymer.Builder original, Polymer.Builder renumbered) {
        Equilibrium expected =
                Solver.standard().solve(original.attraction(8).bjerrumLength(1).build());
        Equilibrium actual = Solver.standard()
                .solve(renumbered.attraction(8).bjerrumLength(1).build());

        assertRelative("free energy", actual.freeEnergy(), expected.freeEnergy(), 1e-9);
        assertRelative("rg2", actual.squaredRadiusOfGyration(), expected.squaredRadiusOfGyration(), 1e-7);
        assertRelative(
                "slope",
                actual.energySlope().orElseThrow(),
                expected.energySlope().orElseThrow(),
                1e-7);
    }

    @Test
    void aCoilOfWeaklyMixedChargesTakesOneDescent() {
        Polymer polymer = Polymer.on(Topology.chain(60))
                .sequence(ReferenceRow.sequence("KPPEPHKPEP".repeat(6)))
                .bjerrumLength(1)
                .debyeLength(3)
                .build();
        Equilibrium state = Solver.standard().solve(polymer);

        assertThat(state.iterations()).isEqualTo(SINGLE.solve(polymer).iterations());
        assertThat(state.stability()).isEqualTo(Stability.FULL);
        assertThat(Solver.standard().withSearch(Search.THOROUGH).solve(polymer).minima())
                .hasSize(1);
    }

    @Test
    void oppositePatchesThatBindAreFoundBesideAFirmCoil() {
        Polymer polymer = Polymer.on(Topology.chain(74))
                .sequence(ReferenceRow.sequence("K".repeat(7) + "P".repeat(60) + "E".repeat(7)))
                .bjerrumLength(3.5)
                .debyeLength(2.1)
                .build();

        assertThat(Solver.standard().solve(polymer).freeEnergy())
                .isLessThan(SINGLE.solve(polymer).freeEnergy() - 1);
    }
}
