package org.gscsweep.driver.engine.sweep;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.points.method.Heap;
import org.gscsweep.driver.points.method.OutputSizes;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.table.Table;

/**
 * What a backlog is likely to take.
 *
 * @param coreSeconds all pending points on one core
 * @param longestSeconds the costliest of them
 * @param bytes the memory of the largest
 * @param rows that each table will gain
 */
public record SweepCost(double coreSeconds, double longestSeconds, double bytes, Map<Table, Long> rows) {
    private static final double START_UP_SECONDS = 3;

    public static SweepCost of(Backlog backlog, Set<Table> outputs, int frames) {
        SegmentCosts costs = new SegmentCosts(outputs, frames);
        double total = 0;
        double longest = 0;
        double bytes = 0;
        Map<Table, Long> rows = new EnumMap<>(Map.of(Table.POINTS, 0L));
        outputs.forEach(output -> rows.put(output, 0L));
        for (GridSegment segment : backlog.grid().segments()) {
            int pending = backlog.pending(segment.start(), segment.end());
            if (pending > 0) {
                SegmentCosts.Cost cost = costs.of(segment);
                double seconds = cost.seconds();
                total += pending * seconds;
                longest = Math.max(longest, seconds);
                bytes = Math.max(bytes, cost.bytes());
                rows.replaceAll((table, sum) -> sum
                        + backlog.missing(table, segment.start(), segment.end())
                                * OutputSizes.rows(table, segment.template(), frames));
            }
        }
        return new SweepCost(total, longest, bytes, rows);
    }

    static double heapForTheLargest(Grid grid, Set<Table> outputs, int frames) {
        SegmentCosts costs = new SegmentCosts(outputs, frames);
        return grid.segments().stream()
                        .mapToDouble(segment -> costs.of(segment).bytes())
                        .max()
                        .orElse(0)
                / Heap.SHARE_FOR_POINTS;
    }

    public double wallSeconds(int cores) {
        return coreSeconds == 0 ? 0 : START_UP_SECONDS + Math.max(longestSeconds, coreSeconds / cores);
    }
}
