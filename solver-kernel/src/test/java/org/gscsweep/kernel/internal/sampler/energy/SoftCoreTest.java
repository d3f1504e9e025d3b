package org.gscsweep.kernel.internal.sampler.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.lanes.PortableLanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.moves.MoveMix;
import org.gscsweep.kernel.internal.sampler.moves.StartingPoint;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sampler's sums for a protein, against the direct one that is checked against OpenMM. */
class SoftCoreTest {
    private static final ProteinModel UNEVEN = ProteinModel.CALVADOS_2.withResidue(
            ProteinModel.CALVADOS_2.residue('G').orElseThrow(), 0.46);

    private static ForceField protein(int n, double scale) {
        return ForceField.of(Protein.of("KWEGHBYSRDGFPS".repeat(n).substring(0, n), UNEVEN)
                .ionicStrength(0.01)
                .stickinessScale(scale)
                .build());
    }

    private static Configuration shaken(ForceField model, Lanes lanes) {
        RandomStream random = new RandomStream(1);
        Configuration configuration = StartingPoint.of(model, lanes, random, new WorkMeter());
        MoveMix moves = new MoveMix(model, configuration, random);
        for (int round = 0; round < 150; round++) {
            moves.round(true);
        }
        return configuration;
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "13, -2", "64, 2", "207, 1", "700, 1"})
    void afterManyMovesTheEnergyIsThatOfTheDirectSumOnEitherLoops(int n, double scale) {
        ForceField model = protein(n, scale);
        Configuration configuration = shaken(model, LaneProvider.fastest());

        assertThat(configuration.energy().total())
                .isCloseTo(DirectSum.energy(model, DirectSum.positions(configuration)), within(2e-5 * n));
        assertThat(shaken(model, new PortableLanes()).energy()).isEqualTo(configuration.energy());
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 207, 700})
    void aTurnIsDecidedByItsFullChangeOfEnergy(int n) {
        ForceField model = protein(n, 1);
        Configuration configuration = shaken(model, LaneProvider.fastest());
        RandomStream random = new RandomStream(2);
        RigidMotion motion = new RigidMotion();
        int accepted = 0;
        for (int trial = 0; trial < 30; trial++) {
            int anchor = random.nextInt(1, n - 1);
            int from = trial % 2 == 0 ? 0 : anchor + 1;
            int to = trial % 2 == 0 ? anchor : n;
            motion.setTurn(
                    0.03 * random.nextDouble(),
                    -0.03 * random.nextDouble(),
                    0.03 * random.nextDouble(),
                    configuration.tree.levels[0],
                    configuration.tree.locate(anchor));
            double[][] at = DirectSum.positions(configuration);
            double before = DirectSum.energy(model, at);
            for (int i = from; i < to; i++) {
                double[] old = at[i].clone();
                Arrays.setAll(at[i], axis -> old[axis] + motion.displacement(axis, old[0], old[1], old[2]));
            }
            double change = DirectSum.energy(model, at) - before;

            // Beyond this, the test of the joint may have its own say.
            if (Math.abs(change) < 0.3) {
                assertThat(configuration.tryRigidMove(from, to, motion, 0, change - 2e-3))
                        .isFalse();
                assertThat(configuration.tryRigidMove(from, to, motion, 0, change + 2e-3))
                        .isTrue();
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(8);
    }

    // Exact: chains of independent bonds, weighted by their pair energy.
    @Test
    void aShortChainHasItsExactSize() {
        Protein protein = Protein.of("EGGWK", UNEVEN)
                .stickinessScale(3)
                .ionicStrength(0.01)
                .build();
        ForceField model = ForceField.of(protein);
        Random random = new Random(1);
        double total = 0;
        double sum = 0;
        for (int draw = 0; draw < 400_000; draw++) {
            double[][] at = new double[protein.size()][3];
            double logWeight = 0;
            for (int i = 1; i < at.length; i++) {
                double stretch = random.nextGaussian();
                double length = model.restLength(i - 1) + stretch / Math.sqrt(model.springConstant(0));
                double[] step = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
                for (int axis = 0; axis < 3; axis++) {
                    at[i][axis] = at[i - 1][axis] + length * step[axis] / Vectors.norm(step);
                }
                logWeight += stretch * stretch / 2 + 2 * Math.log(length);
            }
            double weight = Math.exp(logWeight - DirectSum.energy(model, at));
            total += weight;
            sum += weight * DirectSum.size(at);
        }

        // Each side's standard error is about 0.1%.
        assertThat(MonteCarlo.seeded(1).withPrecision(0.001).sample(protein).squaredRadiusOfGyration())
                .isCloseTo(sum / total, within(0.004 * sum / total));
    }
}
