package org.gscsweep.driver.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.gscsweep.driver.points.table.Table;

/** Where things are in a result directory. */
record DirectoryLayout(FileSystem fileSystem, Path root) {
    static final String WORK = "_work";
    private static final String INPUTS = "_inputs";

    Path table(Table table) {
        return new Path(root, table.label());
    }

    /** Whether a folder of this name, in a result directory, is one of ours. */
    static boolean isReserved(String folder) {
        return folder.equals(WORK)
                || folder.equals(INPUTS)
                || Arrays.stream(Table.values()).anyMatch(table -> table.label().equals(folder));
    }

    Path inputs() {
        return new Path(root, INPUTS);
    }

    Path locks() {
        return new Path(root, WORK + "/locks");
    }

    Path staging() {
        return new Path(root, WORK + "/staging");
    }

    Path staging(String runId) {
        return new Path(staging(), runId);
    }

    /** Shows tasks that their run is here. An object store may drop a directory whenever it is empty. */
    Path stagingMarker(String runId) {
        return new Path(staging(runId), "open");
    }

    /** Holds the progress of a point that has been sampled in part. */
    Path state(String id) {
        return new Path(root, WORK + "/state/" + id);
    }

    /** Holds a file that is committed to replace others, until they are gone. */
    Path swap(Table table) {
        return new Path(root, WORK + "/swap/" + table.label());
    }

    /** In order of name; empty if there is no such directory. */
    List<FileStatus> list(Path directory) throws IOException {
        try {
            return Arrays.stream(fileSystem.listStatus(directory)).sorted().toList();
        } catch (FileNotFoundException e) {
            return List.of();
        }
    }

    List<DataFile> dataFiles(Table table, Path directory) throws IOException {
        return list(directory).stream()
                .filter(status -> status.isFile() && status.getPath().getName().matches("[^._].*\\.parquet"))
                .map(status -> DataFile.of(table, status))
                .toList();
    }

    /** After a power cut, a renamed file must not turn out empty. */
    static void forceToDisk(FSDataOutputStream out) throws IOException {
        if (out.hasCapability(StreamCapabilities.HSYNC)) {
            out.hsync();
        }
    }

    /** Hadoop reports most failures of a rename by returning false. */
    void rename(Path from, Path to) throws IOException {
        if (!fileSystem.rename(from, to)) {
            throw new IOException("could not rename " + from + " to " + to);
        }
    }

    void delete(Path path) throws IOException {
        if (!fileSystem.delete(path, true) && fileSystem.exists(path)) {
            throw new IOException("could not delete " + path);
        }
    }
}
