package org.gscsweep.driver.solve;

import java.util.EnumMap;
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
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Observables;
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
        return solve(point, Map.of());
    }

    /**
     * Also writes the rows of some optional tables that its method fills, within its time and memory. Unless it converged,
     * the caller must discard any that were written. A sink's own failure is thrown, since it is none of the point's.
     */
    public PointResult solve(Point point, Map<Table, RowSink> outputs) {
        String id = point.id();
        GuardedSinks sinks = new GuardedSinks();
        Map<Measure, Object> measures = new EnumMap<>(Measure.class);
        Observables observables = null;
        long start = System.nanoTime();
        try {
            SizeLimit limit = Methods.sizeLimit(point.template());
            if (limit.isExceeded()) {
                throw new IllegalArgumentException(limit.fault());
            }
            int permits = MemoryGate.enter(CostModel.bytes(point, outputs.keySet(), settings.frames()));
            try {
                start = System.nanoTime();
                Request request =
                        new Request(outputs.keySet(), settings.frames(), settings.backend(), checkpoint(start));
                Solution<?> solution = Methods.of(point.template()).solve(point, request);
                solution.measure(point, measures);
                if (solution.converged()) {
                    outputs.forEach((table, sink) ->
                            solution.write(table, point, id, request, sinks.guard(sink, request.checkpoint())));
                }
                observables = solution.observables();
            } finally {
                MemoryGate.leave(permits);
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (sinks.isWriting) {
                throw e;
            }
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
        return new PointResult(point, id, measures, observables);
    }

    /** Checks the time between rows, where stopping leaves a file whole, and knows whether a fault came from within one. */
    private static final class GuardedSinks {
        private static final int ROWS_BETWEEN_CHECKPOINTS = 1024;

        private boolean isWriting;
        private long rows;

        RowSink guard(RowSink sink, Runnable checkpoint) {
            return row -> {
                if (++rows % ROWS_BETWEEN_CHECKPOINTS == 0) {
                    checkpoint.run();
                }
                isWriting = true;
                sink.accept(row);
                isWriting = false;
            };
        }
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
