package org.gscsweep.driver.engine.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.store.DataFile;

/**
 * All that the driver learns of a batch.
 *
 * @param lackingTables how many converged points have an optional table that failed
 * @param piecesDone how many of its pieces were finished
 * @param resumeAt the grid index at which the next piece was left, if there is one
 * @param failures descriptions of the first few
 * @param slowPaths why some tuned code did not run
 * @param spentStates the ids of the points whose saved states can go once the files are committed
 */
record BatchResult(
        List<DataFile> files,
        Map<Status, Long> counts,
        long lackingTables,
        int piecesDone,
        int resumeAt,
        List<String> failures,
        String backend,
        List<String> slowPaths,
        List<String> spentStates)
        implements Serializable {}
