package org.gscsweep.kernel.internal.sampler.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.energy.DirectSum;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of move against exact averages, which come from weighting independent ideal chains by their pair energy. */
@Tag("slow")
class DetailedBalanceTest {
    private static final int SIZE = 9;
    private static final int DRAWS = 400_000;

    private static Polymer polymer(boolean closed, double stiffness) {
        return Polymer.on(closed ? Topology.ring(SIZE) : Topology.chain(SIZE))
                .springConstant(0.6)
                .stiffness(stiffness)
                .attraction(2.2)
                .build();
    }

    /** The mean size and its error. */
    private static double[] exactSize(Polymer polymer) {
        Random random = new Random(1);
        boolean closed = polymer.topology().bondCount() == SIZE;
        Polymer springs = Polymer.on(polymer.topology())
                .springConstant(polymer.springConstant(0))
                .build();
        double[] weights = new double[DRAWS];
        double[] sizes = new double[DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            double[][] walk = new double[SIZE + 1][3];
            for (int axis = 0; axis < 3; axis++) {
                for (int i = 1; i <= SIZE; i++) {
                    walk[i][axis] = walk[i - 1][axis] + random.nextGaussian() / Math.sqrt(polymer.springConstant(0));
                }
                for (int i = 1; i < SIZE && closed; i++) {
                    walk[i][axis] -= walk[SIZE][axis] * i / SIZE;
                }
            }
            double[][] at = Arrays.copyOf(walk, SIZE);
            weights[draw] = Math.exp(
                    DirectSum.bonded(springs, at) - DirectSum.bonded(polymer, at) - DirectSum.pairs(polymer, at));
            sizes[draw] = DirectSum.size(at);
        }
        double total = Arrays.stream(weights).sum();
        double mean = Vectors.dot(weights, sizes) / total;
        return new double[] {
            mean,
            Math.sqrt(IntStream.range(0, DRAWS)
                            .mapToDouble(k -> Math.pow(weights[k] * (sizes[k] - mean), 2))
                            .sum())
                    / total
        };
    }

    // Displacements make the chain ergodic. The other move is made so often that it, and not they, sets the
    // distribution.
    @ParameterizedTest
    @CsvSource({
        "displacements, false, 0.15",
        "pivots, false, 0.15",
        "crankshafts, true, 0.15",
        "stretches, false, 0.15",
        "stretches, true, 0.15",
        "reversals, false, 0",
        "reversals, true, 0",
        "hops, false, 0",
        "hops, true, 0",
        "slithering, false, 0",
        "slithering, true, 0",
        "slithering, false, 0.15"
    })
    void itKeepsTheBoltzmannDistribution(String kind, boolean closed, double stiffness) {
        Polymer polymer = polymer(closed, stiffness);
        ForceField forceField = new BeadForceField(polymer);
        RandomStream random = new RandomStream(1);
        Configuration configuration = StartingPoint.of(forceField, LaneProvider.fastest(), random, new WorkMeter());
        Move displacements = new Displacements(configuration, random);
        Move move = switch (kind) {
            case "pivots" -> new Pivots(configuration, random, configuration.skeleton.branches(1, SIZE), false);
            case "crankshafts" ->
                Crankshafts.ofStrands(configuration, random, 2).orElseThrow();
            case "stretches" -> new Stretches(configuration, random);
            case "reversals" -> new Reversals(configuration, random, forceField);
            case "hops" -> new Hops(configuration, random, forceField);
            case "slithering" -> new Slithering(configuration, random, forceField);
            default -> displacements;
        };
        CorrelatedSeries sizes = new CorrelatedSeries();
        for (int round = 0; round < (move instanceof Reconnections ? 180_000 : 60_000); round++) {
            displacements.make();
            for (int k = 0; k < (move instanceof Reconnections ? 2 : 16); k++) {
                move.make();
            }
            configuration.recentre();
            sizes.add(configuration.tree.squaredRadiusOfGyration());
        }
        double[] exact = exactSize(polymer);
        double error = Math.hypot(exact[1], sizes.estimate().error());

        assertThat(error).isLessThan(0.015 * exact[0]);
        assertThat(sizes.estimate().mean()).isCloseTo(exact[0], within(3.5 * error));
    }
}
