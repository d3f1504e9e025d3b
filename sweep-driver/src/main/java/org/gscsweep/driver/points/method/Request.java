package org.gscsweep.driver.points.method;

import java.util.Collection;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a run asks of a solve, beside the point.
 *
 * @param tables those that will be written, since some cost more to gather
 * @param frames how many conformations, if their table is one
 * @param backend null for the fastest that works
 * @param cancelCheck is run often, and throws to end the solve
 */
public record Request(
        Collection<Table> tables, int frames, @Nullable Backend backend, Runnable cancelCheck) {
    public static final int DEFAULT_FRAMES = 100;

    /** With this back end and check for cancelling. */
    Solver appliedTo(Solver solver) {
        return (backend == null ? solver : solver.withBackend(backend)).withCheckpoint(cancelCheck);
    }
}
