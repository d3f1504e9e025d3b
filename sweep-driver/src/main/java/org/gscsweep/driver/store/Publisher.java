package org.gscsweep.driver.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.table.Table;

/** The one writer of a directory: it moves staged files into the tables. Serves one thread. */
public final class Publisher implements Closeable {
    // A rename on an object store takes a few hundred milliseconds, and a large cluster commits fifty times a second.
    private static final int RENAMES_AT_ONCE = 32;

    private final Layout layout;
    private final Lease lease;
    private final Staging staging;
    private final Set<Table> prepared = EnumSet.noneOf(Table.class);
    private final ExecutorService renamers = Executors.newFixedThreadPool(RENAMES_AT_ONCE);

    private Publisher(ResultDirectory directory, Lease lease, String runId) {
        layout = directory.layout();
        this.lease = lease;
        staging = new Staging(directory.location(), runId);
    }

    /** Takes the lease, and finishes or clears whatever earlier runs left. */
    public static Publisher open(ResultDirectory directory, String runId, Consumer<String> notices) throws IOException {
        Layout layout = directory.layout();
        Publisher publisher = new Publisher(directory, Lease.acquire(layout, runId, notices), runId);
        try {
            // In this order: once its staged files are gone, a paused run can commit nothing more.
            for (FileStatus abandoned : layout.list(layout.staging())) {
                layout.delete(abandoned.getPath());
            }
            Swaps.recover(layout);
            layout.fileSystem().mkdirs(layout.staging(runId));
            return publisher;
        } catch (IOException | RuntimeException e) {
            try (publisher) {
                throw e;
            }
        }
    }

    public Staging staging() {
        return staging;
    }

    public Snapshot snapshot() {
        return new Snapshot(layout);
    }

    /**
     * Adds files to their tables, those of {@code points} first. A crash part way leaves points that lack an output,
     * which the next run fills in, and never an output that lacks its point.
     */
    public List<DataFile> publish(List<DataFile> staged) throws IOException {
        lease.requireHeld();
        List<DataFile> published = new ArrayList<>();
        for (Table table : Table.values()) {
            List<Callable<DataFile>> moves = new ArrayList<>();
            for (DataFile file : staged) {
                if (file.table() == table) {
                    moves.add(() -> move(file, layout.table(table)));
                }
            }
            if (!moves.isEmpty() && prepared.add(table)) {
                layout.fileSystem().mkdirs(layout.table(table));
            }
            published.addAll(runAll(moves));
        }
        return published;
    }

    /** Puts a file from {@link Staging#merge} in the place of those that it was made from. */
    public DataFile replace(DataFile staged) throws IOException {
        lease.requireHeld();
        Swaps.commit(layout, staged);
        return staged.movedTo(layout.table(staged.table()));
    }

    private DataFile move(DataFile file, Path directory) throws IOException {
        DataFile moved = file.movedTo(directory);
        layout.rename(file.path(), moved.path());
        return moved;
    }

    private List<DataFile> runAll(List<Callable<DataFile>> moves) throws IOException {
        List<DataFile> moved = new ArrayList<>();
        try {
            for (Future<DataFile> move : renamers.invokeAll(moves)) {
                moved.add(move.get());
            }
            return moved;
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() throws IOException {
        renamers.shutdown();
        try (lease) {
            layout.delete(layout.staging(staging.runId()));
        }
    }
}
