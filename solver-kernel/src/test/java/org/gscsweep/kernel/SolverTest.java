package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gscsweep.kernel.Closeness.assertRelative;
import static org.gscsweep.kernel.Closeness.assertSameState;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolverTest {
    static Stream<Topology> topologies() {
        return Stream.of(
                Topology.ring(3),
                Topology.ring(4),
                Topology.ring(13),
                Topology.ring(60),
                Topology.chain(2),
                Topology.chain(3),
                Topology.chain(4),
                Topology.chain(61),
                Topology.chain(130),
                Topology.star(2, 1),
                Topology.star(2, 9),
                Topology.star(3, 1),
                Topology.star(5, 13));
    }

    private static Polymer.Builder everyTerm(Topology topology) {
        return Polymer.on(topology)
                .springConstant(0.8)
                .stiffness(0.6)
                .attraction(1.3)
                .monomer(Monomer.STANDARD.withCharge(0.3))
                .bjerrumLength(1.5)
                .debyeLength(4);
    }

    @ParameterizedTest
    @MethodSource("topologies")
    void symmetricRepresentationEqualsDense(Topology topology) {
        for (Polymer polymer : new Polymer[] {
            everyTerm(topology).build(), Polymer.on(topology).attraction(5).build()
        }) {
            Equilibrium symmetric = Solver.standard().solve(polymer);

            assertThat(symmetric.representation()).isNotEqualTo(Representation.DENSE);
            assertSameState(symmetric, Solver.standard().solve(polymer, Representation.DENSE), polymer.size(), 1e-7);
        }
    }

    @ParameterizedTest
    @MethodSource("topologies")
    void backEndsAgree(Topology topology) {
        Polymer polymer = everyTerm(topology).build();

        assertSameState(
                Solver.standard().withBackend(Backend.OPENBLAS).solve(polymer, Representation.DENSE),
                Solver.standard().withBackend(Backend.EJML).solve(polymer, Representation.DENSE),
                polymer.size(),
                1e-7);
    }

    @ParameterizedTest
    @MethodSource("topologies")
    void theSlopesAreTheDerivativesOfTheEnergyAndTheFreeEnergy(Topology topology) {
        Solver solver = Solver.standard().withTolerance(1e-11);
        double h = 1e-4;
        Equilibrium above = solver.solve(everyTerm(topology).attraction(1.3 + h).build());
        Equilibrium below = solver.solve(everyTerm(topology).attraction(1.3 - h).build());

        Equilibrium between = solver.solve(everyTerm(topology).build());

        assertRelative(
                "energy", between.energySlope().orElseThrow(), (above.energy() - below.energy()) / (2 * h), 1e-6);
        assertRelative(
                "free energy",
                between.freeEnergySlope().orElseThrow(),
                (above.freeEnergy() - below.freeEnergy()) / (2 * h),
                1e-6);
    }

    @Test
    void theTunedBackEndIsTheDefault() {
        assertThat(Backend.OPENBLAS.problem()).isEmpty();
        assertThat(Backend.fastest()).isEqualTo(Backend.OPENBLAS);
    }

    @Test
    void aResultRepeatsExactlyWhateverRanBefore() {
        Polymer polymer = everyTerm(Topology.chain(101)).build();
        Equilibrium first = Solver.standard().solve(polymer);
        Solver.standard().solve(everyTerm(Topology.star(3, 70)).build());

        Equilibrium second = Solver.standard().solve(polymer);

        assertThat(second.squaredRadiusOfGyration()).isEqualTo(first.squaredRadiusOfGyration());
        assertThat(second.energySlope()).isEqualTo(first.energySlope());
    }

    @Test
    void reachingTheIterationCapIsReported() {
        Equilibrium result = Solver.standard()
                .withMaxIterations(2)
                .solve(Polymer.on(Topology.ring(100)).attraction(6).build());

        assertThat(result.converged()).isFalse();
        assertThat(result.residual()).isGreaterThan(1e-8);
        assertThat(result.energySlope()).isEmpty();
    }

    @Test
    void aCheckpointCancelsTheSolve() {
        AtomicInteger calls = new AtomicInteger();
        Solver solver = Solver.standard().withCheckpoint(() -> {
            if (calls.incrementAndGet() == 5) {
                throw new CancellationException("enough");
            }
        });

        assertThatThrownBy(() -> solver.solve(Polymer.on(Topology.star(3, 20)).build()))
                .hasMessage("enough");
    }

    @Test
    void aSymmetryThatThePolymerLacksIsRefused() {
        Polymer copolymer = Polymer.on(Topology.chain(4))
                .sequence(ReferenceRow.sequence("HHHP"))
                .build();

        assertThat(Representation.cheapestFor(copolymer)).isEqualTo(Representation.DENSE);
        assertThatThrownBy(() -> Solver.standard().solve(copolymer, Representation.REFLECTION))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
