package org.gscsweep.driver.points.solve;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.points.method.FieldUnits;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.Request;
import org.gscsweep.driver.points.method.SizeLimit;
import org.gscsweep.driver.points.method.Solution;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.SavedState;
import org.jspecify.annotations.Nullable;

/** One attempt at a point: first its row, and then each of its tables, none of which can harm the row or another table. */
final class Attempt {
    private static final int ROWS_BETWEEN_CANCEL_CHECKS = 1024;
    private final Point point;
    private final String id;
    private final SolveSettings settings;
    private final TimeLimit limit;
    private final Function<String, SavedState> states;
    private final Map<Table, RowSink> sinks = new EnumMap<>(Table.class);
    private final Map<Table, String> failedTables = new EnumMap<>(Table.class);
    private final Map<Measure, Object> measures = new EnumMap<>(Measure.class);
    private @Nullable Solution found;
    private long start = System.nanoTime();
    private boolean isInASink;
    private long rows;

    Attempt(
            Point point,
            Map<Table, RowSink> outputs,
            SolveSettings settings,
            BooleanSupplier cancelled,
            Function<String, SavedState> states) {
        this.states = states;
        this.point = point;
        this.settings = settings;
        id = point.id();
        limit = new TimeLimit(settings.timeLimitSeconds(), cancelled);
        sinks.putAll(outputs);
    }

    PointResult run(@Nullable String runId) {
        failureOf(this::solveWithinMemory).ifPresent(message -> {
            measures.clear();
            measures.put(Measure.STATUS, Status.FAILED.text());
            measures.put(Measure.MESSAGE, message);
        });
        measures.put(Measure.MONOMERS, (int) point.template().monomers());
        measures.put(Measure.SECONDS, (System.nanoTime() - start) / 1e9);
        if (runId != null) {
            measures.put(Measure.RUN_ID, runId);
        }
        boolean converged = Status.of(measures.get(Measure.STATUS)) == Status.CONVERGED;
        return new PointResult(point, id, measures, found, converged ? failedTables : Map.of());
    }

    private void solveWithinMemory() {
        SizeLimit size = Methods.sizeLimit(point.template());
        if (size.isExceeded()) {
            throw new IllegalArgumentException(size.fault());
        }
        double ofRow = CostModel.bytes(point, List.of(), settings.frames());
        MemoryGate.requireRoom(ofRow);
        for (Table table : List.copyOf(sinks.keySet())) {
            failureOf(() -> MemoryGate.requireRoom(CostModel.bytes(point, List.of(table), settings.frames())))
                    .ifPresent(message -> giveUp(table, message));
        }
        int permits =
                MemoryGate.enter(sinks.isEmpty() ? ofRow : CostModel.bytes(point, sinks.keySet(), settings.frames()));
        try {
            start = System.nanoTime();
            solve();
        } finally {
            MemoryGate.leave(permits);
        }
    }

    private void solve() {
        Method method = Methods.of(point.template());
        Request request = new Request(
                List.copyOf(sinks.keySet()), settings.frames(), settings.backend(), limit, limit::isUp, states);
        Solution solution;
        try {
            limit.restart();
            solution = method.solve(point, request);
        } catch (RuntimeException | OutOfMemoryError e) {
            List<Table> gathered =
                    sinks.keySet().stream().filter(method::gathers).toList();
            if (gathered.isEmpty() || e instanceof CancellationException) {
                throw e;
            }
            // Only solving without them can tell whether those tables were the cause.
            gathered.forEach(table -> giveUp(table, describe(e)));
            solve();
            return;
        }
        // The sampler measures the distances as it goes, so they use the time of the row.
        if (!solution.converged()
                && limit.isUp()
                && sinks.containsKey(Table.DISTANCES)
                && method.gathers(Table.DISTANCES)) {
            giveUp(Table.DISTANCES, solution.shortfall().orElseThrow());
            solve();
            return;
        }
        solution.measure(point, measures);
        FieldUnits.convert(point, measures);
        found = solution;
        if (solution.converged()) {
            sinks.forEach((table, sink) -> {
                limit.restart();
                failureOf(() -> solution.write(
                                table, point, id, request, FieldUnits.converting(point, table, guarded(sink))))
                        .ifPresent(message -> failedTables.put(table, message));
            });
        }
    }

    private void giveUp(Table table, String why) {
        sinks.remove(table);
        failedTables.put(table, why);
    }

    /** Checks the time between rows, where stopping leaves a file whole. */
    private RowSink guarded(RowSink sink) {
        return row -> {
            if (++rows % ROWS_BETWEEN_CANCEL_CHECKS == 0) {
                limit.run();
            }
            isInASink = true;
            sink.accept(row);
            isInASink = false;
        };
    }

    /** Why a step failed. A cancellation and a sink's own failure are none of the point's, and are thrown. */
    private Optional<String> failureOf(Runnable step) {
        try {
            step.run();
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (isInASink || e instanceof CancellationException) {
                throw e;
            }
            return Optional.of(describe(e));
        }
    }

    private static String describe(Throwable failure) {
        return failure instanceof OutOfMemoryError ? "out of memory: " + MemoryGate.ADVICE : Causes.rootCause(failure);
    }
}
