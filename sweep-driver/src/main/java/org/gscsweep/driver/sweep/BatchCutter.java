package org.gscsweep.driver.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.gscsweep.driver.point.GridSegment;
import org.gscsweep.driver.solve.CostModel;
import org.gscsweep.driver.table.Table;

/**
 * Cuts the pending points into batches, costliest points first. Batches shrink with the work that is left, so that
 * all cores finish together.
 */
final class BatchCutter {
    /** The pending points between two grid indices of a segment, each costing about {@code seconds}. */
    record Span(GridSegment segment, int from, int to, double seconds) {
        Span from(int index) {
            return new Span(segment, index, to, seconds);
        }
    }

    // Long enough to hide a task's overhead, and short enough that a crash loses little.
    private static final double LONGEST_SECONDS = 10;
    private static final double SHORTEST_SECONDS = 0.25;
    private static final int MOST_SPANS = 2000;

    private final Backlog backlog;
    private final PriorityQueue<Span> queue = new PriorityQueue<>(
            Comparator.comparingDouble(Span::seconds).reversed().thenComparingInt(Span::from));
    private final double total;
    private double uncut;

    BatchCutter(Backlog backlog, Set<Table> outputs, int frames) {
        this.backlog = backlog;
        for (GridSegment segment : backlog.grid().segments()) {
            if (backlog.pending(segment.start(), segment.end()) > 0) {
                putBack(new Span(
                        segment, segment.start(), segment.end(), CostModel.meanSeconds(segment, outputs, frames)));
            }
        }
        total = uncut;
    }

    double totalSeconds() {
        return total;
    }

    double seconds(List<Span> spans) {
        return spans.stream()
                .mapToDouble(span -> span.seconds() * backlog.pending(span.from(), span.to()))
                .sum();
    }

    boolean hasMore() {
        return !queue.isEmpty();
    }

    /** Also takes what a task left unfinished. */
    void putBack(Span span) {
        if (backlog.nextPending(span.from()) < span.to()) {
            queue.add(span);
            uncut += seconds(List.of(span));
        }
    }

    List<Span> next(int cores) {
        double shortest = Math.min(SHORTEST_SECONDS, total / cores);
        double room = Math.max(shortest, Math.min(LONGEST_SECONDS, uncut / (2 * cores)));
        List<Span> batch = new ArrayList<>();
        while (room > 0 && !queue.isEmpty() && batch.size() < MOST_SPANS) {
            Span span = queue.remove();
            int from = backlog.nextPending(span.from());
            int end = from;
            int next = from;
            for (; next < span.to() && room > 0; next = backlog.nextPending(end)) {
                int count = (int) Math.min(backlog.pendingRun(next, span.to()), Math.ceil(room / span.seconds()));
                end = next + count;
                room -= count * span.seconds();
                uncut -= count * span.seconds();
            }
            batch.add(new Span(span.segment(), from, end, span.seconds()));
            if (next < span.to()) {
                queue.add(span.from(next));
            }
        }
        return batch;
    }
}
