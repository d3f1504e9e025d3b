package org.gscsweep.driver.engine.sweep;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.engine.cluster.ExecutorWork;
import org.gscsweep.driver.engine.cluster.TaskRunner;
import org.gscsweep.driver.engine.sweep.BatchCutter.Span;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Publisher;
import org.gscsweep.driver.store.SmallFiles;
import org.gscsweep.driver.store.Staging;

/** The driver's loop: it keeps the cluster fed with batches and merges, and commits what comes back. */
final class Dispatcher {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final double SHORTEST_TIME_BOX = 3;
    private static final double LONGEST_TIME_BOX = 20;

    private record Merge(Staging staging, List<DataFile> files) implements ExecutorWork<DataFile> {
        @Override
        public DataFile run(BooleanSupplier cancelled) throws IOException {
            return staging.merge(files, row -> true);
        }
    }

    private final TaskRunner cluster;
    private final Publisher publisher;
    private final SmallFiles smallFiles;
    private final RunTotals totals;
    private final Progress progress;
    private final BooleanSupplier cancelled;
    private final List<BatchResult> receipts = new ArrayList<>();
    private final List<DataFile> merged = new ArrayList<>();
    private double secondsDone;

    Dispatcher(
            TaskRunner cluster,
            Publisher publisher,
            SmallFiles smallFiles,
            RunTotals totals,
            Progress progress,
            BooleanSupplier cancelled) {
        this.cluster = cluster;
        this.publisher = publisher;
        this.smallFiles = smallFiles;
        this.totals = totals;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    void solve(Backlog backlog, Set<Table> outputs, SolveSettings settings) throws IOException {
        BatchCutter cutter = new BatchCutter(backlog, outputs, settings.frames());
        long before = totals.attempted();
        int pending = backlog.pending();
        secondsDone = 0;
        while (cutter.hasMore() || cluster.outstanding() > 0) {
            int cores = cluster.cores();
            // A short queue keeps the driver small, and lets unfinished costly points return to the front.
            if (cluster.outstanding() < 2 * cores) {
                List<TaskRunner.Task<BatchResult>> tasks = new ArrayList<>();
                while (cutter.hasMore() && tasks.size() < 2 * cores) {
                    tasks.add(task(backlog, cutter, cutter.next(cores), settings));
                }
                cluster.submit(tasks);
            }
            submitMerges(smallFiles.takeCrowded());
            commitResults();
            progress.update(totals.attempted() - before, pending, secondsDone / cutter.totalSeconds());
        }
    }

    /** Merges these groups, and then whatever is still too many. */
    void compact(List<List<DataFile>> groups) throws IOException {
        for (var next = groups; !next.isEmpty(); next = smallFiles.takeRemaining()) {
            submitMerges(next);
            while (cluster.outstanding() > 0) {
                commitResults();
            }
        }
    }

    private TaskRunner.Task<BatchResult> task(
            Backlog backlog, BatchCutter cutter, List<Span> spans, SolveSettings settings) {
        List<Batch.Piece> pieces = spans.stream()
                .map(span -> new Batch.Piece(
                        span.segment().part(span.from(), span.to()), backlog.held(span.from(), span.to())))
                .toList();
        double seconds = cutter.seconds(spans);
        double timeBox = Math.max(SHORTEST_TIME_BOX, Math.min(LONGEST_TIME_BOX, 3 * seconds));
        return new TaskRunner.Task<>(
                new Batch(pieces, publisher.staging(), settings, timeBox), BatchResult.class, receipt -> {
                    List<Span> left = new ArrayList<>(spans.subList(receipt.piecesDone(), spans.size()));
                    if (!left.isEmpty()) {
                        left.set(0, left.get(0).from(receipt.resumeAt()));
                    }
                    left.forEach(cutter::putBack);
                    secondsDone += seconds - cutter.seconds(left);
                    receipts.add(receipt);
                });
    }

    private void submitMerges(List<List<DataFile>> groups) {
        cluster.submit(groups.stream()
                .map(files -> new TaskRunner.Task<>(new Merge(publisher.staging(), files), DataFile.class, merged::add))
                .toList());
    }

    private void commitResults() throws IOException {
        cluster.collect(TICK);
        cluster.news().forEach(progress::notice);
        if (!receipts.isEmpty()) {
            List<DataFile> staged = receipts.stream()
                    .flatMap(receipt -> receipt.files().stream())
                    .toList();
            publisher.publish(staged).forEach(smallFiles::add);
            for (BatchResult receipt : receipts) {
                totals.add(receipt, progress);
                for (String id : receipt.spentStates()) {
                    publisher.staging().stateOf(id).delete();
                }
            }
            receipts.clear();
        }
        for (DataFile file : merged) {
            smallFiles.add(publisher.replace(file));
        }
        merged.clear();
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        cluster.requireNoFailure();
    }
}
