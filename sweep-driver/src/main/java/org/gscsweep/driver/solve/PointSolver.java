package org.gscsweep.driver.solve;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.method.Request;
import org.gscsweep.driver.method.SizeLimit;
import org.gscsweep.driver.method.Solution;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.jspecify.annotations.Nullable;

/** Solves points on the calling thread. Whatever goes wrong with a point becomes its result. */
public final class PointSolver {
    private final SolveSettings settings;
    private final @Nullable String runId;
    private final BooleanSupplier cancelled;

    /** When {@code cancelled} turns true, a solve ends in a {@link CancellationException} and has no result. */
    public PointSolver(SolveSettings settings, @Nullable String runId, BooleanSupplier cancelled) {
        this.settings = settings;
        this.runId = runId;
        this.cancelled = cancelled;
    }

    /** For its main row alone. */
    public PointResult solve(Point point) {
        return solve(point, List.of());
    }

    public PointResult solve(Point point, Collection<Table> tables) {
        Map<Measure, Object> measures = new EnumMap<>(Measure.class);
        Solution solution = null;
        long start = System.nanoTime();
        try {
            SizeLimit limit = Methods.sizeLimit(point.template());
            if (limit.isExceeded()) {
                throw new IllegalArgumentException(limit.fault());
            }
            int permits = MemoryGate.enter(CostModel.bytes(point.template()));
            try {
                start = System.nanoTime();
                solution = Methods.of(point.template())
                        .solve(point, new Request(tables, settings.frames(), settings.backend(), checkpoint(start)));
                solution.measure(measures);
            } finally {
                MemoryGate.leave(permits);
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            measures.clear();
            measures.put(Measure.STATUS, Status.FAILED.text());
            measures.put(
                    Measure.MESSAGE,
                    e instanceof OutOfMemoryError ? "out of memory: " + MemoryGate.ADVICE : Causes.rootCause(e));
        }
        measures.put(Measure.MONOMERS, (int) point.template().monomers());
        measures.put(Measure.SECONDS, (System.nanoTime() - start) / 1e9);
        if (runId != null) {
            measures.put(Measure.RUN_ID, runId);
        }
        return new PointResult(point, measures, solution);
    }

    private Runnable checkpoint(long start) {
        double limit = settings.timeLimitSeconds();
        return () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (limit < Double.POSITIVE_INFINITY && System.nanoTime() - start > limit * 1e9) {
                throw new IllegalStateException(
                        "timed out: it needs more than the --point-timeout of " + NumberText.duration(limit));
            }
        };
    }
}
