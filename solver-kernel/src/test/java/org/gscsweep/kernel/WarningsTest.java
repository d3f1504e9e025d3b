package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static Set<Warning> of(Polymer.Builder polymer) {
        return Solver.standard().solve(polymer.build()).warnings();
    }

    @Test
    void anEnergyThatTheHardCoreForbidsIsWarnedOf() {
        Equilibrium state = Solver.standard()
                .solve(Polymer.on(Topology.chain(20)).springConstant(30).build());

        assertThat(state.energy()).isLessThan(19 * 30 / 2.0);
        assertThat(state.warnings()).containsExactly(Warning.SHORT_BONDS);
    }

    @Test
    void oneLargeBeadIsEnough() {
        List<Monomer> sequence = new ArrayList<>(Collections.nCopies(30, Monomer.STANDARD));
        sequence.set(7, new Monomer("large", 1, 3, 0));

        assertThat(of(Polymer.on(Topology.chain(30)).sequence(sequence))).contains(Warning.SHORT_BONDS);
    }

    @Test
    void aGlobuleBeyondClosePackingIsWarnedOf() {
        assertThat(of(Polymer.on(Topology.chain(50)).attraction(10_000))).contains(Warning.OVERPACKED);
    }

    // The packing factor scales η, so a small one lets the true packing run away while η stays low.
    @Test
    void soIsOneThatASmallPackingFactorHides() {
        assertThat(of(Polymer.on(Topology.ring(200)).attraction(3).packingFactor(0.4)))
                .contains(Warning.OVERPACKED);
    }

    @Test
    void ordinaryPolymersGetNone() {
        for (Polymer.Builder polymer : List.of(
                Polymer.on(Topology.ring(100)).springConstant(2),
                Polymer.on(Topology.ring(200)).attraction(6.111),
                Polymer.on(Topology.ring(10_000)).attraction(6),
                Polymer.on(Topology.ring(300)).stiffness(5),
                Polymer.on(Topology.star(12, 50)),
                Polymer.on(Topology.chain(20)).packingFactor(0).springConstant(30),
                Polymer.on(Topology.chain(60)).stiffness(5).attraction(3),
                Polymer.on(Topology.chain(40))
                        .sequence(ReferenceRow.sequence("KPPEPHKPEP".repeat(4)))
                        .bjerrumLength(1))) {
            assertThat(of(polymer)).isEmpty();
        }
    }

    @Test
    void aMinimumThatFewStartsReachIsDoubtful() {
        Polymer.Builder ampholyte = Polymer.on(Topology.chain(50))
                .sequence(ReferenceRow.sequence("KKEEEEKEKKKEEEEEKKEKKKKEEKEEEKKKEKEEKKKKEEEKEEKKEK"))
                .bjerrumLength(8);

        assertThat(of(ampholyte)).contains(Warning.DOUBTFUL_SEARCH);
    }

    @Test
    void soIsASingleDescentWhereThereAreManyMinima() {
        Polymer ring =
                Polymer.on(Topology.ring(100)).stiffness(20).attraction(6).build();

        assertThat(Solver.standard().withSearch(Search.SINGLE).solve(ring).warnings())
                .contains(Warning.DOUBTFUL_SEARCH);
    }
}
