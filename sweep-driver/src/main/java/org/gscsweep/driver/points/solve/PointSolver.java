package org.gscsweep.driver.points.solve;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.SavedState;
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
     * Also writes the rows of some optional tables that its method fills. The caller must discard those of a table that the result
     * does not {@link PointResult#hasWhole have whole}. A sink's own failure is thrown, since it is none of the point's.
     */
    public PointResult solve(Point point, Map<Table, RowSink> outputs) {
        return solve(point, outputs, name -> SavedState.NONE);
    }

    /** The same, with a place for the progress of each of its sampler's runs, by a name for that run. */
    public PointResult solve(Point point, Map<Table, RowSink> outputs, Function<String, SavedState> states) {
        return new Attempt(point, outputs, settings, cancelled, states).run(runId);
    }
}
