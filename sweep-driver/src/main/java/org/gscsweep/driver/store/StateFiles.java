package org.gscsweep.driver.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.Release;
import org.gscsweep.kernel.SavedState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The saved progress of one point. Each save is a new gzip file, and older ones go only once it is whole, so no file system needs an
 * atomic rename. Every whole state lies on the same course of the run, so it does no harm if two attempts save side by side.
 */
public final class StateFiles implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StateFiles.class);

    private static final Duration BETWEEN_SAVES = Duration.ofMinutes(1);
    // A state that is slow to write is saved so seldom that it takes at most one part in this many of the time.
    private static final int PATIENCE = 20;
    // Another build may take other steps, so its states are stale.
    private static final String BUILD = Release.version() + " " + Release.commit();

    private final DirectoryLayout layout;
    private final String id;
    private final List<Termination.Watch> watches = new ArrayList<>();
    private boolean isUsed;

    StateFiles(DirectoryLayout layout, String id) {
        this.layout = layout;
        this.id = id;
    }

    /** The state of one of the point's runs. */
    public SavedState named(String name) {
        Termination.Watch watch = Termination.watch();
        watches.add(watch);
        return new OfARun(name, watch);
    }

    /** Whether any file was found or written. */
    public boolean isUsed() {
        return isUsed;
    }

    /** For a point whose rows have been committed. */
    public void delete() throws IOException {
        layout.delete(layout.state(id));
    }

    @Override
    public void close() {
        watches.forEach(Termination.Watch::end);
    }

    private final class OfARun implements SavedState {
        private final String name;
        private final Termination.Watch watch;
        private long dueAt = System.nanoTime() + BETWEEN_SAVES.toNanos();

        OfARun(String name, Termination.Watch watch) {
            this.name = name;
            this.watch = watch;
        }

        private List<Path> newestFirst() throws IOException {
            return layout.list(layout.state(id)).stream()
                    .map(FileStatus::getPath)
                    .filter(path -> path.getName().startsWith(name + "."))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }

        /** It ties the bytes to this point, this run of it, and this build. */
        private String heading() {
            return id + " " + name + " " + BUILD;
        }

        @Override
        public <T> Optional<T> load(Reader<T> reader) {
            try {
                for (Path file : newestFirst()) {
                    isUsed = true;
                    Optional<T> found = read(file, reader);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            } catch (IOException e) {
                LOG.warn("The saved states of {} could not be listed", id, e);
            }
            return Optional.empty();
        }

        private <T> Optional<T> read(Path file, Reader<T> reader) {
            // Gzip checks its sum only at the end, so the file is read through once before any of it is believed.
            try (InputStream whole = open(file);
                    DataInputStream in = new DataInputStream(open(file))) {
                whole.transferTo(OutputStream.nullOutputStream());
                return in.readUTF().equals(heading()) ? Optional.of(reader.from(in)) : Optional.empty();
            } catch (IOException e) {
                LOG.warn("The saved state {} is damaged, and is dropped", file, e);
                return Optional.empty();
            }
        }

        private InputStream open(Path file) throws IOException {
            InputStream raw = layout.fileSystem().open(file);
            try {
                return new BufferedInputStream(new GZIPInputStream(raw));
            } catch (IOException e) {
                raw.close();
                throw e;
            }
        }

        @Override
        public boolean isDue() {
            return watch.needsASave() || System.nanoTime() - dueAt > 0;
        }

        /** A state that cannot be written costs only time after a kill, so the point goes on. */
        @Override
        public void save(Writer writer) {
            long start = System.nanoTime();
            isUsed = true;
            watch.beginSaving();
            try {
                List<Path> older = newestFirst();
                Path file = new Path(
                        layout.state(id), name + "." + System.currentTimeMillis() + "-" + UUID.randomUUID() + ".gz");
                try (FSDataOutputStream raw = layout.fileSystem().create(file);
                        GZIPOutputStream gzip = new GZIPOutputStream(raw)) {
                    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(gzip));
                    out.writeUTF(heading());
                    writer.to(out);
                    out.flush();
                    gzip.finish();
                    DirectoryLayout.forceToDisk(raw);
                }
                for (Path path : older) {
                    layout.delete(path);
                }
            } catch (IOException e) {
                LOG.warn("The state of {} could not be saved", id, e);
            } finally {
                watch.endSaving();
            }
            dueAt = System.nanoTime() + Math.max(BETWEEN_SAVES.toNanos(), PATIENCE * (System.nanoTime() - start));
        }
    }
}
