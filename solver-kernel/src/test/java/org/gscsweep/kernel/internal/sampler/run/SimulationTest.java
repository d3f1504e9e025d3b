package org.gscsweep.kernel.internal.sampler.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.lanes.PortableLanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static void finish(Stepwise run, double budgetSeconds) {
        while (!run.isDone() && run.workSeconds() < budgetSeconds) {
            run.step(() -> {});
        }
    }

    private static Outcome run(Polymer polymer, long seed, Lanes lanes, double precision, double budgetSeconds) {
        Sampler sampler = new Sampler(new BeadForceField(polymer), seed, lanes, precision, ExtraMeasurements.NONE);
        finish(sampler, budgetSeconds);
        return sampler.soFar();
    }

    private static Outcome run(Polymer polymer, Lanes lanes, double budgetSeconds) {
        return run(polymer, 1, lanes, 0.01, budgetSeconds);
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "13, 3", "64, Infinity", "207, 1", "600, 1"})
    void theVectorLoopsAndThePortableOnesGiveTheSameRun(int n, double debye) {
        Polymer polymer = Polymer.on(Topology.chain(n))
                .sequence(ReferenceRow.sequence("KHBEPKH".repeat(n).substring(0, n)))
                .attraction(1)
                .bjerrumLength(1)
                .debyeLength(debye)
                .build();
        Outcome portable = run(polymer, new PortableLanes(), 0.03);
        Outcome fastest = run(polymer, LaneProvider.fastest(), 0.03);

        assertThat(LaneProvider.problem().orElse("128 bits"))
                .as("only the processor may rule them out")
                .contains("128 bits");
        assertThat(fastest.size().mean()).isEqualTo(portable.size().mean());
        assertThat(fastest.energy().mean()).isEqualTo(portable.energy().mean());
    }

    @Test
    void aSpringTooStiffForSinglePrecisionIsRefused() {
        assertThat(run(Polymer.on(Topology.chain(30)).springConstant(1e6).build(), LaneProvider.fastest(), 1)
                        .progress())
                .isEqualTo(Outcome.Progress.TOO_STEEP);
    }

    // Three beads that stick with U = 14: the exact R_g² is an integral over the two bonds and their angle.
    @ParameterizedTest
    @CsvSource({"0", "6"})
    void aLadderSamplesTheFirstRungExactly(double stiffness) {
        Polymer polymer = Polymer.on(Topology.chain(3))
                .attraction(14)
                .stiffness(stiffness)
                .build();
        BeadForceField beads = new BeadForceField(polymer);
        Ladder ladder = new Ladder(beads, OptionalDouble.of(0.1), LaneProvider.fastest(), new RandomStream(1));
        Simulation run = new Simulation(beads, ladder, 0.004, ExtraMeasurements.NONE);
        finish(run, 60);
        Outcome found = run.soFar();

        assertThat(found.progress()).isEqualTo(Outcome.Progress.FINISHED);
        assertThat(ladder.roundTrips()).isBetween(150.0, 1e9);
        assertThat(found.size().mean())
                .isCloseTo(trimer(14, stiffness), within(3.5 * found.size().error()));
    }

    private static double trimer(double attraction, double stiffness) {
        DoubleUnaryOperator pair = r -> attraction * (Math.pow(r, -12) - Math.pow(r, -6));
        double weight = 0;
        double sum = 0;
        double step = 0.02;
        for (double a = 1 + step / 2; a < 6; a += step) {
            for (double b = 1 + step / 2; b < 6; b += step) {
                double from = Math.max(1, Math.abs(a - b));
                double width = (a + b - from) / 120;
                for (int k = 0; k < 120; k++) {
                    double c = from + (k + 0.5) * width;
                    double energy = (a * a + b * b + stiffness * (2 * a * a + 2 * b * b - c * c)) / 2
                            + pair.applyAsDouble(a)
                            + pair.applyAsDouble(b)
                            + pair.applyAsDouble(c);
                    double share = a * b * c * width * Math.exp(-energy);
                    weight += share;
                    sum += share * (a * a + b * b + c * c) / 9;
                }
            }
        }
        return sum / weight;
    }

    // The coil alone has R_g² = 13.9, and a single run rarely leaves it. Each seed must also find the globule.
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aStiffChainNearItsJumpVisitsBothStates(long seed) {
        Polymer polymer =
                Polymer.on(Topology.chain(12)).attraction(12).stiffness(10).build();
        Outcome found = run(polymer, seed, LaneProvider.fastest(), 0.03, 60);

        assertThat(found.progress()).isEqualTo(Outcome.Progress.FINISHED);
        assertThat(found.size().mean() + 2 * found.size().error()).isBetween(11.5, 13.8);
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5})
    void aGlassThatIsNotCrossedWithinTheBudgetGivesNoNumber(long seed) {
        Polymer polymer =
                Polymer.on(Topology.chain(20)).attraction(12).stiffness(10).build();

        assertThat(run(polymer, seed, LaneProvider.fastest(), 0.02, 1).progress())
                .isNotEqualTo(Outcome.Progress.FINISHED);
    }
}
