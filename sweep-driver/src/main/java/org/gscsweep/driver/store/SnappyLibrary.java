package org.gscsweep.driver.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.common.UserCache;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;

/** Snappy compresses the tables. It unpacks native code into the temporary directory, which some sites forbid. */
public final class SnappyLibrary {
    private static final Logger LOG = LoggerFactory.getLogger(SnappyLibrary.class);
    private static final String DIRECTORY_KEY = "org.xerial.snappy.tempdir";

    private static boolean loaded;

    private SnappyLibrary() {}

    /** Must come before Parquet's first use of Snappy, since a JVM tries to load it only once. */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        Path usual = Path.of(System.getProperty(DIRECTORY_KEY, System.getProperty("java.io.tmpdir")));
        if (!canExecuteIn(usual)) {
            Path cache = UserCache.directory();
            if (!canExecuteIn(cache)) {
                throw unavailable("neither " + usual + " nor " + cache + " lets a file be written and executed");
            }
            LOG.warn("Unpacking Snappy into {}, since {} does not let a file be written and executed", cache, usual);
            System.setProperty(DIRECTORY_KEY, cache.toString());
        }
        try {
            LOG.debug("Loaded Snappy {}", Snappy.getNativeLibraryVersion());
        } catch (LinkageError | SnappyError e) {
            LOG.warn("Snappy did not load", e);
            throw unavailable(Causes.rootCause(e));
        }
        loaded = true;
    }

    private static boolean canExecuteIn(Path directory) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            // Not createTempFile, whose secure random numbers are slow to start.
            Path probe = Files.createFile(
                    directory.resolve("gsc-probe-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
            try {
                return probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            } finally {
                Files.delete(probe);
            }
        } catch (IOException e) {
            LOG.debug("{} cannot be written", directory, e);
            return false;
        }
    }

    private static RunFailedException unavailable(String reason) {
        return new RunFailedException("Snappy, which compresses the tables, cannot load: " + reason
                + ". Name a directory that can hold a program with -D" + DIRECTORY_KEY
                + "=DIR, in GSC_JAVA_OPTS or in Spark's extraJavaOptions");
    }
}
