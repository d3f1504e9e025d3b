package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;

/**
 * How many of a directory's converged points carry a warning.
 *
 * @param byKeyword in alphabetical order; a point counts once for each of its keywords
 */
public record WarningCounts(long points, Map<String, Long> byKeyword) {
    public static final WarningCounts NONE = new WarningCounts(0, Map.of());

    public static WarningCounts of(Snapshot snapshot) throws IOException {
        Map<String, Long> byText = new HashMap<>();
        snapshot.scan(Table.POINTS, List.of(Measure.WARNING.column(), Measure.STATUS.column()), row -> {
            if (row[0] instanceof String text && Status.of(row[1]) == Status.CONVERGED) {
                byText.merge(text, 1L, Long::sum);
            }
        });
        Map<String, Long> byKeyword = new TreeMap<>();
        byText.forEach((text, count) -> {
            for (String keyword : Warnings.parse(text).keywords()) {
                byKeyword.merge(keyword, count, Long::sum);
            }
        });
        return new WarningCounts(
                byText.values().stream().mapToLong(Long::longValue).sum(), byKeyword);
    }
}
