package org.gscsweep.driver.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.table.Table;

/** The one writer of a directory: it moves staged files into the tables. Serves one thread. */
public final class Publisher implements Closeable {
    private final DirectoryLayout layout;
    private final Lease lease;
    private final Staging staging;

    private Publisher(ResultDirectory directory, Lease lease, String runId) {
        layout = directory.layout();
        this.lease = lease;
        staging = new Staging(directory.location(), runId);
    }

    /** Takes the lease, finishes or clears whatever earlier runs left, and marks the directory as this release's. */
    public static Publisher open(ResultDirectory directory, String runId, Consumer<String> notices) throws IOException {
        DirectoryLayout layout = directory.layout();
        Publisher publisher = new Publisher(directory, Lease.acquire(layout, runId, notices), runId);
        try {
            // In this order: once its staged files are gone, a paused run can commit nothing more.
            for (FileStatus abandoned : layout.list(layout.staging())) {
                layout.delete(abandoned.getPath());
            }
            Swaps.recover(layout);
            layout.fileSystem().create(layout.stagingMarker(runId)).close();
            if (FormatMarker.raise(layout, directory.location(), layout.staging(runId))) {
                notices.accept("the directory now has format " + FormatMarker.VERSION
                        + ", which earlier releases do not open");
            }
            return publisher;
        } catch (IOException | RuntimeException e) {
            try (publisher) {
                throw e;
            }
        }
    }

    /** Notes the files that the run has read, so that no later command replaces them. */
    public void recordInputs(List<Location> inputs) throws IOException {
        InputLog.record(layout, staging.location(), layout.staging(staging.runId()), inputs);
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
            Path directory = layout.table(table);
            List<DataFile> files =
                    staged.stream().filter(file -> file.table() == table).toList();
            if (!files.isEmpty()) {
                layout.fileSystem().mkdirs(directory);
            }
            ConcurrentFileOperations.forEach(
                    files,
                    file -> layout.rename(file.path(), file.movedTo(directory).path()));
            files.forEach(file -> published.add(file.movedTo(directory)));
        }
        return published;
    }

    /** Puts a file from {@link Staging#merge} in the place of those that it was made from. */
    public DataFile replace(DataFile staged) throws IOException {
        lease.requireHeld();
        Swaps.commit(layout, staged);
        return staged.movedTo(layout.table(staged.table()));
    }

    @Override
    public void close() throws IOException {
        try (lease) {
            layout.delete(layout.staging(staging.runId()));
        }
    }
}
