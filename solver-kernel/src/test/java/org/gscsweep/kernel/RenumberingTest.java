package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RenumberingTest {
    private static final String LETTERS = "EKKEEEKEKKKKEEKEKEEEEKKEKKKEEKEEKKEKEK";

    private static Polymer ampholyte(Topology graph, CharSequence letters) {
        return Polymer.on(graph)
                .sequence(ReferenceRow.sequence(letters.toString()))
                .bjerrumLength(7)
                .build();
    }

    @ParameterizedTest
    @EnumSource(
            value = Search.class,
            names = {"SINGLE", "STANDARD"})
    void aSequenceAndItsReverseGiveOneAnswerInTheirOwnNumbers(Search search) {
        int n = LETTERS.length();
        Solver solver = Solver.standard().withSearch(search);
        Equilibrium forward = solver.solve(ampholyte(Topology.chain(n), LETTERS));
        Equilibrium backward = solver.solve(ampholyte(Topology.chain(n), new StringBuilder(LETTERS).reverse()));

        assertThat(backward.minima()).isEqualTo(forward.minima());
        assertThat(backward.iterations()).isEqualTo(forward.iterations());
        assertThat(forward.meanSquaredDistance(0, 5)).isNotEqualTo(backward.meanSquaredDistance(0, 5));
        for (int i = 0; i < n; i++) {
            assertThat(backward.packingFraction(n - 1 - i)).isEqualTo(forward.packingFraction(i));
            assertThat(backward.meanSquaredDistance(n - 1, n - 1 - i)).isEqualTo(forward.meanSquaredDistance(0, i));
        }
    }

    @Test
    void aRingIsTheSameFromAnyMonomerAndWithItsChargesReversed() {
        Topology ring = Topology.ring(LETTERS.length());
        String turned = (LETTERS.substring(11) + LETTERS.substring(0, 11))
                .replace('K', 'x')
                .replace('E', 'K')
                .replace('x', 'E');

        assertThat(Solver.standard().solve(ampholyte(ring, turned)).minima())
                .isEqualTo(Solver.standard().solve(ampholyte(ring, LETTERS)).minima());
    }

    static Stream<Topology> graphs() {
        return Stream.of(
                Topology.chain(24),
                Topology.ring(24),
                Topology.star(3, 8),
                Topology.dendrimer(3, 2, 3),
                Graphs.random(26, 0, 1),
                Graphs.random(26, 3, 2));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void aRelabelledGraphIsSearchedStepForStepAlike(Topology graph) {
        List<Integer> newNumber = Graphs.permutation(graph.size(), 3);
        char[] moved = new char[graph.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[newNumber.get(i)] = LETTERS.charAt(i);
        }
        Equilibrium original = Solver.standard().solve(ampholyte(graph, LETTERS.substring(0, graph.size())));
        Equilibrium relabelled =
                Solver.standard().solve(ampholyte(Graphs.renumbered(graph, newNumber), new String(moved)));

        assertThat(relabelled.minima()).isEqualTo(original.minima());
        assertThat(relabelled.iterations()).isEqualTo(original.iterations());
        for (int i = 1; i < graph.size(); i++) {
            assertRelative(
                    "r2",
                    relabelled.meanSquaredDistance(newNumber.get(0), newNumber.get(i)),
                    original.meanSquaredDistance(0, i),
                    1e-12);
        }
    }

    @Test
    void eachBondKeepsItsSpringAndEachPairItsFactor() {
        Monomer first = new Monomer("A", 1, 0.5, 0);
        Monomer second = new Monomer("B", 1, 0.5, 0);
        Polymer polymer = Polymer.on(Topology.chain(4))
                .sequence(List.of(first, second, second, second))
                .pairFactor(first, second, 3)
                .springConstants(new double[] {1, 2, 4})
                .stiffnesses(new double[] {0, 2, 0.5, 0})
                .attraction(2)
                .build();
        Equilibrium state = Solver.standard().solve(polymer);
        // A quench works in the user's numbers, and stays put only at that polymer's own minimum.
        GaussianState later = Quench.from(Solver.standard(), 2).run(polymer, new double[] {100}, (moment, time) -> {});

        assertRelative("free energy", later.freeEnergy(), state.freeEnergy(), 1e-10);
        assertRelative("first bond", later.meanSquaredDistance(0, 1), state.meanSquaredDistance(0, 1), 1e-7);
    }
}
