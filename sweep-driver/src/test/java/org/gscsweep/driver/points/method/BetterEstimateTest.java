package org.gscsweep.driver.points.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.junit.jupiter.api.Test;

/** What {@code auto} gives when its budget runs out. */
class BetterEstimateTest {
    private static Map<Measure, Object> rowAfter(double budgetSeconds, String arguments) {
        Point point = Specs.point(arguments + " method=auto");
        Ensemble run = MonteCarlo.seeded(1)
                .withPrecision(0.001)
                .withBudget(budgetSeconds)
                .sample(point.polymer());
        Request request = new Request(List.of(), 0, null, () -> {});
        Map<Measure, Object> row = new EnumMap<>(Measure.class);
        BetterEstimate.of(
                        run, Optional.of(Approximation.of(Methods.LEARNT.solve(point, request), point)), point, request)
                .measure(point, row);
        assertThat(row.get(Measure.STATUS)).isEqualTo("converged");
        assertThat((String) row.get(Measure.WARNING)).contains("over_budget");
        return row;
    }

    // Long runs of the released sampler give 10.29 ± 0.04.
    @Test
    void aRunThatHasSettledWithASmallerErrorBeatsTheTheory() {
        Map<Measure, Object> row = rowAfter(3, "architecture=ring n=50 u0=2.5");

        assertThat(row).doesNotContainKey(Measure.THEORY_ERROR);
        assertThat((double) row.get(Measure.RG2)).isCloseTo(10.29, within(3 * (double) row.get(Measure.RG2_ERROR)));
    }

    @Test
    void aPointThatNoBudgetWouldImproveIsNotSampled() {
        Point point = Specs.point("model=calvados2 sequence=(E20K20G10)32");
        AtomicInteger steps = new AtomicInteger();
        Map<Measure, Object> row = new EnumMap<>(Measure.class);

        Methods.AUTO
                .solve(
                        point,
                        new Request(
                                List.of(),
                                0,
                                null,
                                () -> assertThat(steps.incrementAndGet()).isLessThan(10)))
                .measure(point, row);

        assertThat(row).containsEntry(Measure.SOLVED_BY, "learnt");
        assertThat((String) row.get(Measure.WARNING)).contains("over_budget");
        assertThat((double) row.get(Measure.THEORY_ERROR)).isGreaterThan(0.03);
    }

    @Test
    void theTheoryStandsWhereTheRunHasNotSettled() {
        assertThat(rowAfter(0.01, "architecture=ring n=300 u0=1.9"))
                .containsKey(Measure.THEORY_ERROR)
                .doesNotContainKey(Measure.RG2_ERROR);
    }
}
