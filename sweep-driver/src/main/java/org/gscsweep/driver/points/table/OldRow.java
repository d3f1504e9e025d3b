package org.gscsweep.driver.points.table;

import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/** A row of a file that lacks some of today's columns. Those read as their {@link Backfill} gives them. */
public interface OldRow {
    @Nullable
    Object get(Column column);

    /** A parameter that the file lacks has its default wherever it applies, which is what the row's id assumes. */
    @Nullable
    Object get(Parameter parameter);

    default @Nullable Object get(Measure measure) {
        return get(measure.column());
    }

    default boolean isConverged() {
        return Status.of(get(Measure.STATUS)) == Status.CONVERGED;
    }
}
