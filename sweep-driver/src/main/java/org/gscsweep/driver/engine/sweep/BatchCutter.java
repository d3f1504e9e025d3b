package org.gscsweep.driver.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.table.Table;

/**
 * Cuts the pending points into batches, costliest points first. Batches shrink with the work that is left, so that
 * all cores finish together. Before each long point, the short ones get a turn, so that a job with a time limit always stores some.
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
    // The short points get this share of a long one's time before it starts, but at most the next number of seconds.
    private static final double TURN_OF_THE_SHORT = 0.25;
    private static final double LONGEST_TURN = 20;
    private static final Comparator<Span> COSTLIEST_FIRST =
            Comparator.comparingDouble(Span::seconds).reversed().thenComparingInt(Span::from);

    private final Backlog backlog;
    private final PriorityQueue<Span> queue = new PriorityQueue<>(COSTLIEST_FIRST);
    // The spans of points that each take longer than a batch should, and the time that the others are owed before the
    // next of those.
    private final PriorityQueue<Span> longOnes = new PriorityQueue<>(COSTLIEST_FIRST);
    private double owed;
    // The segments that are yet to enter the queue, at eight bytes each: the bits of the seconds, then of the index.
    // Positive floats sort as their bits do, so the next is the last.
    private final long[] waiting;
    private int waitingCount;
    private final double total;
    private double uncut;

    BatchCutter(Backlog backlog, Set<Table> outputs, int frames) {
        this.backlog = backlog;
        List<GridSegment> segments = backlog.grid().segments();
        SegmentCosts costs = new SegmentCosts(outputs, frames);
        waiting = new long[segments.size()];
        for (int k = 0; k < segments.size(); k++) {
            GridSegment segment = segments.get(k);
            int pending = backlog.pending(segment.start(), segment.end());
            if (pending > 0) {
                float seconds = (float) costs.of(segment).seconds();
                if (seconds > LONGEST_SECONDS) {
                    longOnes.add(new Span(segment, segment.start(), segment.end(), seconds));
                } else {
                    waiting[waitingCount++] = ((long) Float.floatToIntBits(seconds) << 32) | (Integer.MAX_VALUE - k);
                }
                uncut += (double) seconds * pending;
            }
        }
        Arrays.sort(waiting, 0, waitingCount);
        total = uncut;
        admit();
        oweATurn();
    }

    /** Keeps the costliest pending span at the head of the queue. */
    private void admit() {
        if (waitingCount > 0) {
            long next = waiting[waitingCount - 1];
            GridSegment segment = backlog.grid().segments().get(Integer.MAX_VALUE - (int) next);
            Span span = new Span(segment, segment.start(), segment.end(), Float.intBitsToFloat((int) (next >>> 32)));
            if (queue.isEmpty() || COSTLIEST_FIRST.compare(span, queue.element()) < 0) {
                queue.add(span);
                waitingCount--;
            }
        }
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
        return !queue.isEmpty() || !longOnes.isEmpty();
    }

    /** Also takes what a task left unfinished. */
    void putBack(Span span) {
        if (backlog.nextPending(span.from()) < span.to()) {
            (span.seconds() > LONGEST_SECONDS ? longOnes : queue).add(span);
            uncut += seconds(List.of(span));
        }
    }

    private void oweATurn() {
        owed = longOnes.isEmpty()
                ? 0
                : Math.min(LONGEST_TURN, TURN_OF_THE_SHORT * longOnes.element().seconds());
    }

    List<Span> next(int cores) {
        if (longOnes.isEmpty() || (owed > 0 && !queue.isEmpty())) {
            List<Span> batch = ofShortPoints(cores);
            owed -= seconds(batch);
            return batch;
        }
        Span span = longOnes.remove();
        int index = backlog.nextPending(span.from());
        if (backlog.nextPending(index + 1) < span.to()) {
            longOnes.add(span.from(index + 1));
        }
        uncut -= span.seconds();
        oweATurn();
        return List.of(new Span(span.segment(), index, index + 1, span.seconds()));
    }

    private List<Span> ofShortPoints(int cores) {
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
            admit();
        }
        return batch;
    }
}
