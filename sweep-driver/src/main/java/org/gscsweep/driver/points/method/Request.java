package org.gscsweep.driver.points.method;

import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.SavedState;
import org.gscsweep.kernel.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a run asks of a solve, beside the point.
 *
 * @param tables those that will be written, since some cost more to gather
 * @param frames how many conformations, if their table is one
 * @param backend null for the fastest that works
 * @param cancelCheck is run often, and throws to end the solve
 * @param isOutOfTime tells a method that can stop with an estimate to do so, before the check throws
 * @param states gives the place for the progress of one of the point's runs, by a name for that run
 */
public record Request(
        Collection<Table> tables,
        int frames,
        @Nullable Backend backend,
        Runnable cancelCheck,
        BooleanSupplier isOutOfTime,
        Function<String, SavedState> states) {
    public static final int DEFAULT_FRAMES = 100;

    /** With no time limit, and nothing saved. */
    public Request(Collection<Table> tables, int frames, @Nullable Backend backend, Runnable cancelCheck) {
        this(tables, frames, backend, cancelCheck, () -> false, name -> SavedState.NONE);
    }

    /** With this back end and check for cancelling. */
    Solver appliedTo(Solver solver) {
        return (backend == null ? solver : solver.withBackend(backend)).withCheckpoint(cancelCheck);
    }
}
