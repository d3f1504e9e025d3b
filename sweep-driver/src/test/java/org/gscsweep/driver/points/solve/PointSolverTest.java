package org.gscsweep.driver.points.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.method.OutputSizes;
import org.gscsweep.driver.points.method.Request;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A point's tables can be stopped like its solve, and cannot harm its row. */
class PointSolverTest {
    private static final Point RING = Specs.point("architecture=ring n=300");

    private static PointSolver solver(double limit, BooleanSupplier cancelled) {
        return new PointSolver(new SolveSettings(limit, null), null, cancelled);
    }

    /** Each check asks whether it is cancelled, so counting the questions shows where a timeout could strike. */
    @ParameterizedTest
    @CsvSource({
        "FORM_FACTOR, architecture=open n=200",
        "CONFORMATIONS, architecture=ring n=300",
        "DISTANCES, architecture=ring n=300",
        "DISTANCES, architecture=ring n=200 method=mc precision=0.1"
    })
    void aTableCanBeStoppedBeforeItEnds(Table table, String arguments) {
        Point point = Specs.point(arguments);
        AtomicInteger checks = new AtomicInteger();
        solver(Double.POSITIVE_INFINITY, () -> checks.incrementAndGet() < 0).solve(point);
        AtomicInteger rows = new AtomicInteger();
        PointSolver stopped = solver(Double.POSITIVE_INFINITY, () -> checks.decrementAndGet() < -2);

        assertThatThrownBy(() -> stopped.solve(point, Map.of(table, row -> rows.incrementAndGet())))
                .isInstanceOf(CancellationException.class);
        assertThat((long) rows.get()).isLessThan(OutputSizes.rows(table, point.template(), Request.DEFAULT_FRAMES) / 2);
    }

    @Test
    void theTimeOfItsTablesCounts() {
        AtomicInteger rows = new AtomicInteger();
        PointResult result = solver(Double.POSITIVE_INFINITY, () -> false).solve(RING, Map.of(Table.RDF, row -> {
            long end = System.nanoTime() + (rows.incrementAndGet() == 1 ? 300_000_000 : 0);
            while (System.nanoTime() < end) {
                Thread.onSpinWait();
            }
        }));

        assertThat((Double) result.measure(Measure.SECONDS)).isGreaterThanOrEqualTo(0.3);
    }

    @Test
    void aTableThatCannotFitIsLeftOut() {
        PointResult result = solver(Double.POSITIVE_INFINITY, () -> false)
                .solve(
                        Specs.point("architecture=ring n=100000 method=auto accuracy=0.2"),
                        Map.of(Table.DISTANCES, row -> {}));

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.failedTables().get(Table.DISTANCES)).contains("not enough memory", "100 GB");
    }

    @Test
    void aTableThatIsGatheredDuringTheRunCannotTimeOutItsRow() {
        Point point = Specs.point("architecture=open n=12 method=mc precision=0.1");
        AtomicInteger rows = new AtomicInteger();
        PointSolver solver = new PointSolver(new SolveSettings(1, null, 1_000_000), null, () -> false);

        PointResult result = solver.solve(
                point, Map.of(Table.CONFORMATIONS, row -> {}, Table.PROFILE, row -> rows.incrementAndGet()));

        assertThat(result.measure(Measure.RG2))
                .isEqualTo(solver.solve(point).measure(Measure.RG2))
                .isNotNull();
        assertThat(result.failedTables()).containsOnlyKeys(Table.CONFORMATIONS);
        assertThat(rows).hasValue(12);
    }

    // A thread that sleeps is off the processor, like one that Ctrl-Z has stopped.
    @Test
    void aPauseUsesNoneOfTheTimeLimit() {
        solver(Double.POSITIVE_INFINITY, () -> false).solve(RING);
        AtomicInteger checks = new AtomicInteger();

        PointResult result = solver(0.5, () -> {
                    for (long end = System.nanoTime() + (checks.incrementAndGet() == 1 ? 700_000_000 : 0);
                            System.nanoTime() < end; ) {
                        LockSupport.parkNanos(end - System.nanoTime());
                    }
                    return false;
                })
                .solve(RING);

        assertThat(checks).hasValueGreaterThan(1);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void aSinksFailureIsNotThePoints() {
        RowSink full = row -> {
            throw new UncheckedIOException(new IOException("no space"));
        };

        assertThatThrownBy(() -> solver(Double.POSITIVE_INFINITY, () -> false).solve(RING, Map.of(Table.RDF, full)))
                .hasMessageContaining("no space");
    }

    // The large ring's 5·10⁷ rows would take many times the limit on any machine, and the others' a thousandth of it.
    @Test
    void aTableThatTimesOutLosesOnlyItsOwnRows(@TempDir Path scratch) {
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"),
                "{grid: {architecture: ring, n: [5, 10000]}, outputs: [profile, distances]}");
        Path out = scratch.resolve("out");

        assertThat(Gsc.run("run", spec, "--out", out, "--point-timeout", "1.5s")
                        .expect(3)
                        .err())
                .contains("no `distances`: architecture=ring n=10000: timed out", "tries those tables again");

        assertThat(Gsc.number(out, "select count(*) from profile")).isEqualTo(10_005);
        assertThat(Gsc.number(out, "select count(*) from distances")).isEqualTo(10);
        assertThat(Gsc.number(out, "select count(rg2) from points where status = 'converged' and message is null"))
                .isEqualTo(2);
    }
}
