package org.gscsweep.kernel.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.lanes.LaneProvider;
import org.gscsweep.kernel.internal.lanes.Lanes;
import org.gscsweep.kernel.internal.lanes.PortableLanes;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static Simulation.Result run(Polymer polymer, Lanes lanes, double budgetSeconds) {
        return new Sampler(new BeadForceField(polymer), 1, lanes, budgetSeconds, () -> {}).run(0.01, false);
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
        Simulation.Result portable = run(polymer, new PortableLanes(), 0.03);
        Simulation.Result fastest = run(polymer, LaneProvider.fastest(), 0.03);

        assertThat(LaneProvider.problem().orElse("256 bits"))
                .as("only the processor may rule them out")
                .contains("256 bits");
        assertThat(fastest.size().mean()).isEqualTo(portable.size().mean());
        assertThat(fastest.energy().mean()).isEqualTo(portable.energy().mean());
    }

    @Test
    void theBudgetIsACapAtAnySize() {
        Simulation.Result result =
                run(Polymer.on(Topology.chain(10_000)).attraction(1).build(), LaneProvider.fastest(), 0.1);

        assertThat(result.shortfall().orElseThrow()).contains("budget");
        assertThat(result.workSeconds()).isLessThan(0.11);
    }

    @Test
    void aSpringTooStiffForSinglePrecisionIsRefused() {
        assertThat(run(Polymer.on(Topology.chain(30)).springConstant(1e6).build(), LaneProvider.fastest(), 1)
                        .shortfall()
                        .orElseThrow())
                .contains("single precision");
    }
}
