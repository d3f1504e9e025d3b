package org.gscsweep.driver.store;

import java.io.IOException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.kernel.internal.numerics.cache.NativeFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;

/** Snappy compresses the tables. Left to itself, it would unpack its native code into the shared temporary directory. */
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
        try {
            NativeFolder.assignTo(DIRECTORY_KEY);
            LOG.debug("Loaded Snappy {}", Snappy.getNativeLibraryVersion());
        } catch (IOException e) {
            throw unavailable(String.valueOf(e.getMessage()));
        } catch (LinkageError | SnappyError e) {
            LOG.warn("Snappy did not load", e);
            throw unavailable(Causes.rootCause(e));
        }
        loaded = true;
    }

    private static RunFailedException unavailable(String reason) {
        return new RunFailedException("Snappy, which compresses the tables, cannot load: " + reason
                + ". Name a private directory that can hold a program with -D" + DIRECTORY_KEY
                + "=DIR, in GSC_JAVA_OPTS or in Spark's extraJavaOptions");
    }
}
