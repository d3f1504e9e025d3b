package org.gscsweep.kernel.internal.sampler.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.moves.MoveMix;
import org.gscsweep.kernel.internal.sampler.moves.StartingPoint;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigurationTest {
    // Single precision, summed over the pairs that a move changes.
    private static final double ROUNDING = 2e-3;

    private static Polymer mixed(Topology graph, double bjerrum, double debye) {
        return Polymer.on(graph)
                .sequence(ReferenceRow.sequence("KHBEPKH".repeat(graph.size()).substring(0, graph.size())))
                .attraction(2)
                .stiffness(0.5)
                .bjerrumLength(bjerrum)
                .debyeLength(debye)
                .build();
    }

    static Stream<Polymer> polymers() {
        return Stream.of(
                mixed(Topology.chain(7), 1.5, 4),
                mixed(Topology.ring(29), 1.5, 4),
                mixed(Topology.star(3, 23), 1.5, Double.POSITIVE_INFINITY),
                mixed(Topology.comb(40, 4, 3), 0, 1),
                mixed(Topology.chain(207), 1.5, 1.5),
                // Long enough for motions to be left pending.
                Polymer.on(Topology.chain(1100)).attraction(1.7).build());
    }

    private static Configuration shaken(Polymer polymer, RandomStream random) {
        ForceField forceField = new BeadForceField(polymer);
        Configuration configuration = StartingPoint.of(forceField, LaneProvider.fastest(), random, new WorkMeter());
        MoveMix moves = new MoveMix(forceField, configuration, random);
        for (int round = 0; round < 300; round++) {
            moves.round(true);
        }
        return configuration;
    }

    @ParameterizedTest
    @MethodSource("polymers")
    void afterManyMovesTheEnergyAndTheSizeAreThoseOfTheDirectSum(Polymer polymer) {
        Configuration configuration = shaken(polymer, new RandomStream(1));
        double size = configuration.tree.squaredRadiusOfGyration();
        double[][] at = DirectSum.positions(configuration);
        Configuration.Energy energy = configuration.energy();

        assertRelative("size", size, DirectSum.size(at), 1e-5);
        assertRelative("bonded", energy.bond(), DirectSum.bonded(polymer, at), 1e-5);
        assertThat(energy.lennardJones() + energy.coulomb())
                .isCloseTo(DirectSum.pairs(polymer, at), within(2e-5 * polymer.size()));
    }

    // An allowance just under the full change must refuse, and one just over it accept, however much is left to the
    // bounds.
    @ParameterizedTest
    @MethodSource("polymers")
    void aMoveOfAnyRangeIsDecidedByItsFullChangeOfEnergy(Polymer polymer) {
        RandomStream random = new RandomStream(2);
        Configuration configuration = shaken(polymer, random);
        RigidMotion motion = new RigidMotion();
        int accepted = 0;
        for (int trial = 0; trial < 40; trial++) {
            int from = random.nextInt(1, polymer.size());
            int to = trial % 4 == 0 ? from + 1 : random.nextInt(from, polymer.size()) + 1;
            double turn = 2 / Math.pow(to - from, 0.8);
            motion.setTurn(
                    turn * random.nextDouble(),
                    turn * random.nextDouble(),
                    -turn * random.nextDouble(),
                    configuration.tree.levels[0],
                    configuration.tree.locate(from - 1));
            double[][] at = DirectSum.positions(configuration);
            double before = DirectSum.pairs(polymer, at);
            float[] shift = new float[3];
            for (int place = from; place < to; place++) {
                double[] x = at[configuration.skeleton.monomerAt(place)];
                for (int axis = 0; axis < 3; axis++) {
                    shift[axis] = (float) motion.displacement(axis, x[0], x[1], x[2]);
                }
                Arrays.setAll(x, axis -> x[axis] + shift[axis]);
            }
            double change = DirectSum.pairs(polymer, at) - before;

            assertThat(configuration.tryRigidMove(from, to, motion, 0, Math.min(1e9, change) - ROUNDING))
                    .isFalse();
            // Below −1 kT the test of the springs would refuse it; no real allowance is negative.
            if (change > -0.9 && change < 1e9) {
                assertThat(configuration.tryRigidMove(from, to, motion, 0, change + ROUNDING))
                        .isTrue();
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(4);
    }
}
