package org.gscsweep.kernel.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigurationTest {
    static Stream<Topology> graphs() {
        return Stream.of(Topology.ring(28), Topology.chain(28), Topology.star(3, 9), Topology.comb(16, 4, 3));
    }

    // A sweep holds pivots and crankshafts of every size, so a wrong change of energy would stay in the running sums.
    @ParameterizedTest
    @MethodSource("graphs")
    void theEnergyChangesOfAllMovesAddUpToAFullRecomputation(Topology graph) {
        Polymer polymer = Polymer.on(graph)
                .sequence(ReferenceRow.sequence("KHBEPKH".repeat(4)))
                .attraction(2)
                .stiffness(0.5)
                .bjerrumLength(1.5)
                .debyeLength(4)
                .build();
        SplittableRandom random = new SplittableRandom(1);
        Configuration configuration = new Configuration(new BeadForceField(polymer), random);
        Moves moves = new Moves(configuration, graph, random);

        for (int sweep = 0; sweep < 200; sweep++) {
            double before = configuration.coulomb();
            moves.sweep();

            double lennardJones = 0;
            double coulomb = 0;
            for (int i = 0; i < graph.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Monomer a = polymer.monomer(i);
                    Monomer b = polymer.monomer(j);
                    double r = Math.sqrt(Configuration.squaredDistance(configuration.positions, i, j));
                    double sixth = Math.pow((a.radius() + b.radius()) / r, 6);
                    assertThat(sixth).as("no overlap").isLessThanOrEqualTo(1 + 1e-12);
                    lennardJones += 2 * Math.sqrt(a.stickiness() * b.stickiness()) * (sixth * sixth - sixth);
                    coulomb += 1.5 * a.charge() * b.charge() * Math.exp(-r / 4) / r;
                }
            }
            assertThat(configuration.lennardJones()).isCloseTo(lennardJones, within(1e-10));
            assertThat(configuration.coulomb())
                    .isCloseTo(coulomb, within(1e-10))
                    .isNotEqualTo(before);
        }
    }
}
