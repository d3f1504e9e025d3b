package org.gscsweep.driver.analysis.export;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;

/** Which points have conformations from Monte Carlo, and not draws of a Gaussian. */
public final class SampledPoints {
    private SampledPoints() {}

    /** Tests a row of the results. */
    public static IntPredicate in(Snapshot snapshot, ConvergedPoints results) throws IOException {
        Set<String> ids = new HashSet<>();
        snapshot.scan(Table.STRUCTURE, List.of(Table.ID, Table.ORIGIN), cells -> {
            if (Methods.MONTE_CARLO.name().equals(cells[1])) {
                ids.add(String.valueOf(cells[0]));
            }
        });
        return row -> results.solver(row).isSampled() || ids.contains(results.id(row));
    }
}
