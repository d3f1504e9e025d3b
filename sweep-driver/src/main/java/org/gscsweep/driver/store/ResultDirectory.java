package org.gscsweep.driver.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.RunFailedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A directory of result tables whose format this release knows. Reading takes no lock and changes nothing. */
public final class ResultDirectory {
    private static final Logger LOG = LoggerFactory.getLogger(ResultDirectory.class);
    /** Work on a snapshot that can be started again from nothing. */
    public interface Reading<T> {
        T from(Snapshot snapshot) throws IOException;
    }

    private static final int READ_ATTEMPTS = 5;

    private final Location location;
    private final DirectoryLayout layout;

    private ResultDirectory(Location location) throws IOException {
        this.location = location;
        layout = new DirectoryLayout(location.fileSystem(), location.hadoopPath());
    }

    /** Empty if the directory is missing or has nothing in it. */
    public static Optional<ResultDirectory> find(Location location) throws IOException {
        ResultDirectory directory = new ResultDirectory(location);
        return FormatMarker.isPresent(directory.layout, location) ? Optional.of(directory) : Optional.empty();
    }

    public static ResultDirectory open(Location location) throws IOException {
        return find(location)
                .orElseThrow(() -> new BadInputException(
                        "there are no results in " + location + "; `gsc run SPEC --out DIR` writes them"));
    }

    public static ResultDirectory openOrCreate(Location location) throws IOException {
        ResultDirectory directory = new ResultDirectory(location);
        if (!FormatMarker.isPresent(directory.layout, location)) {
            try {
                FormatMarker.create(directory.layout);
            } catch (IOException e) {
                String kind = e instanceof FileSystemException ? e.getClass().getSimpleName() + ": " : "";
                throw new RunFailedException("cannot create " + location + " (" + kind + Causes.rootCause(e) + ")", e);
            }
        }
        return directory;
    }

    public Location location() {
        return location;
    }

    DirectoryLayout layout() {
        return layout;
    }

    /** Starts again if a running sweep replaces a file under it. */
    public <T> T read(Reading<T> reading) throws IOException {
        for (int attempt = 1; ; attempt++) {
            Snapshot snapshot = new Snapshot(layout);
            try {
                return reading.from(snapshot);
            } catch (IOException | RuntimeException e) {
                if (attempt == READ_ATTEMPTS || !snapshot.isOutdated()) {
                    throw e;
                }
                LOG.info("Reading {} again, since a running sweep replaced a file", location, e);
            }
        }
    }

    /** The runs that seem to be writing now. */
    public Set<String> liveRuns() throws IOException {
        return Lease.liveRuns(layout);
    }
}
