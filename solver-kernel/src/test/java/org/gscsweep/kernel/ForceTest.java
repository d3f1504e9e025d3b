package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceTest {
    private static Estimate extension(Polymer.Builder polymer, double force, double precision, long seed) {
        Ensemble run = MonteCarlo.seeded(seed)
                .withPrecision(precision)
                .withForce(force)
                .sample(polymer.build());
        assertThat(run.shortfall()).isEmpty();
        return run.extension().orElseThrow();
    }

    // Springs add in series, and the two halves of a ring side by side.
    @ParameterizedTest
    @CsvSource({"false, 0.05, 0.95", "false, 2, 38", "true, 1, 5"})
    void anIdealChainObeysHookesLaw(boolean isRing, double force, double exact) {
        Estimate found = extension(
                Polymer.on(isRing ? Topology.ring(20) : Topology.chain(20)).monomer(new Monomer("", 1, 1e-3, 0)),
                force,
                0.005,
                1);

        assertThat(found.value()).isCloseTo(exact, within(3.5 * found.error()));
        assertThat(found.error()).isLessThan(0.015 * exact);
    }

    @Test
    void aSwollenChainHasPincussExponent() {
        Polymer.Builder chain = Polymer.on(Topology.chain(400));

        assertThat(Math.log(extension(chain, 0.3, 0.02, 1).value()
                                / extension(chain, 0.1, 0.02, 1).value())
                        / Math.log(3))
                .isCloseTo(1 / 0.588 - 1, within(0.05));
    }

    // Stiff springs press each bond onto the core, at a length of 1.01. Bending then gives a persistence length of
    // 10.3.
    @Test
    void aStiffChainIsWormlike() {
        double share =
                extension(Polymer.on(Topology.chain(101)).springConstant(100).stiffness(10), 0.5, 0.01, 1)
                                .value()
                        / 101;

        // This is Marko and Siggia's force.
        assertThat((share + 0.25 / Math.pow(1 - share, 2) - 0.25) / 10.3).isCloseTo(0.5, withinPercentage(15));
    }

    /** A run that stayed on one side of the jump would disagree with another. */
    @Test
    @Tag("slow")
    void aGlobuleUnravelsWithoutGettingStuck() {
        Polymer.Builder globule = Polymer.on(Topology.chain(16)).attraction(5);
        double[] means = DoubleStream.of(0.5, 1.3, 1.7, 3)
                .map(force -> {
                    Estimate one = extension(globule, force, 0.05, 1);
                    Estimate other = extension(globule, force, 0.05, 2);
                    assertThat(one.value())
                            .isCloseTo(other.value(), within(4 * Math.hypot(one.error(), other.error())));
                    return one.value();
                })
                .toArray();

        assertThat(means).isSorted();
        assertThat(means[3] / means[0]).isGreaterThan(20);
    }
}
