package org.gscsweep.driver.engine.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.engine.cluster.ExecutorWork;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Staging;
import org.gscsweep.driver.store.StateFiles;

/**
 * An executor's task: expand some points, solve them, and stage their rows.
 *
 * @param timeBoxSeconds after this it starts no more points, which bounds the harm of a wrong estimate
 */
record Batch(List<Piece> pieces, Staging staging, SolveSettings settings, double timeBoxSeconds)
        implements ExecutorWork<BatchResult> {
    // One more than is shown, so that the user hears that there are more.
    private static final int FAILURES_DESCRIBED = Progress.FAILURES_SHOWN + 1;
    private static final double SECONDS_TO_REPORT_A_FAILURE = 2;

    /** Some points, and which of them each wanted table already holds. */
    record Piece(GridSegment points, Map<Table, BitSet> held) implements Serializable {
        List<Table> lacking(int gridIndex) {
            List<Table> tables = new ArrayList<>(held.size());
            held.forEach((table, bits) -> {
                if (!bits.get(gridIndex - points.start())) {
                    tables.add(table);
                }
            });
            return tables;
        }
    }

    @Override
    public BatchResult run(BooleanSupplier cancelled) throws IOException {
        String backend = Keywords.lowerCase(settings.backendHere());
        long start = System.nanoTime();
        PointSolver solver = new PointSolver(settings, staging.runId(), cancelled);
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        List<String> failures = new ArrayList<>();
        List<String> spentStates = new ArrayList<>();
        long lackingTables = 0;
        try (BatchFiles files = new BatchFiles(staging)) {
            for (int done = 0; done < pieces.size(); done++) {
                Piece piece = pieces.get(done);
                for (int index = piece.points().start(); index < piece.points().end(); index++) {
                    List<Table> tables = piece.lacking(index);
                    if (tables.isEmpty()) {
                        continue;
                    }
                    double limit = failures.isEmpty() ? timeBoxSeconds : SECONDS_TO_REPORT_A_FAILURE;
                    if (!counts.isEmpty() && System.nanoTime() - start > limit * 1e9) {
                        return new BatchResult(
                                files.finish(),
                                counts,
                                lackingTables,
                                done,
                                index,
                                failures,
                                backend,
                                slowPaths(),
                                spentStates);
                    }
                    Point point = piece.points().point(index);
                    PointResult result = solve(solver, point, files.outputs(point, tables), spentStates);
                    files.endPoint(result, tables.contains(Table.POINTS));
                    counts.merge(result.status(), 1L, Long::sum);
                    lackingTables += result.failedTables().isEmpty() ? 0 : 1;
                    if (failures.size() < FAILURES_DESCRIBED) {
                        describeFailures(point, result, failures);
                    }
                }
            }
            return new BatchResult(
                    files.finish(),
                    counts,
                    lackingTables,
                    pieces.size(),
                    0,
                    failures,
                    backend,
                    slowPaths(),
                    spentStates);
        }
    }

    /** Adds the point's id to the list if it has saved states that it no longer needs. */
    private PointResult solve(PointSolver solver, Point point, Map<Table, RowSink> outputs, List<String> spentStates)
            throws IOException {
        if (Methods.of(point.template()).noise() == Method.Noise.NONE) {
            return solver.solve(point, outputs);
        }
        try (StateFiles states = staging.stateOf(point.id())) {
            PointResult result = solver.solve(point, outputs, states::named);
            if (states.isUsed()
                    && result.status() == Status.CONVERGED
                    && result.failedTables().isEmpty()) {
                spentStates.add(point.id());
            }
            return result;
        }
    }

    private static void describeFailures(Point point, PointResult result, List<String> failures) {
        if (result.status() != Status.CONVERGED) {
            failures.add(result.status().text() + ": " + point + ": " + result.message());
        }
        result.failedTables()
                .forEach((table, why) -> failures.add("no `" + table.label() + "`: " + point + ": " + why));
    }

    private List<String> slowPaths() {
        return pieces.stream()
                .flatMap(piece -> settings.slowPath(piece.points().template()).stream())
                .distinct()
                .toList();
    }
}
