package org.gscsweep.driver.store;

import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.points.table.Table;

/** A complete Parquet file, staged or published. Its content never changes, and its name is never used again. */
public record DataFile(Table table, URI uri, long bytes) implements Serializable {
    /** Points that did not converge have files of their own, so that retrying them rewrites nothing else. */
    static final String UNCONVERGED_PREFIX = "unconverged-";

    static final String PREFIX = "part-";
    static final String SUFFIX = ".parquet";

    static DataFile of(Table table, FileStatus status) {
        return new DataFile(table, status.getPath().toUri(), status.getLen());
    }

    public Path path() {
        return new Path(uri);
    }

    public String name() {
        return path().getName();
    }

    public boolean holdsUnconverged() {
        return name().startsWith(UNCONVERGED_PREFIX);
    }

    DataFile movedTo(Path directory) {
        return new DataFile(table, new Path(directory, name()).toUri(), bytes);
    }

    @Override
    public String toString() {
        return uri.getScheme().equals("file") ? uri.getPath() : path().toString();
    }
}
