package org.gscsweep.driver.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.points.table.Table;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replaces published files by one new file, whose footer names them. Moving the new file into the swap directory is
 * the commit. The old files are then deleted before the new one enters the table, so no reader sees a row twice, and
 * those steps can be repeated after a crash.
 */
final class Swaps {
    private static final Logger LOG = LoggerFactory.getLogger(Swaps.class);
    private static final String REPLACES = "gsc.replaces";
    private static final int LISTING_ATTEMPTS = 50;

    private Swaps() {}

    static Map<String, String> footerFor(List<DataFile> replaced) {
        return Map.of(REPLACES, replaced.stream().map(DataFile::name).collect(Collectors.joining("/")));
    }

    static void commit(DirectoryLayout layout, DataFile staged) throws IOException {
        layout.fileSystem().mkdirs(layout.swap(staged.table()));
        DataFile committed = staged.movedTo(layout.swap(staged.table()));
        layout.rename(staged.path(), committed.path());
        finish(layout, committed);
    }

    static void recover(DirectoryLayout layout) throws IOException {
        for (Table table : Table.values()) {
            for (DataFile committed : layout.dataFiles(table, layout.swap(table))) {
                LOG.warn("Finishing the swap of {}, which an earlier run left", committed);
                finish(layout, committed);
            }
        }
    }

    private static void finish(DirectoryLayout layout, DataFile committed) throws IOException {
        Path table = layout.table(committed.table());
        long rows;
        List<String> replaced;
        try (ParquetSource source = new ParquetSource(layout.fileSystem(), committed)) {
            rows = source.rowCount();
            replaced = replaced(source);
        }
        ConcurrentFileOperations.forEach(replaced, name -> layout.delete(new Path(table, name)));
        Path target = committed.movedTo(table).path();
        // An object store renames by copying, so a crash can leave the file in both places.
        if (rows == 0 || layout.fileSystem().exists(target)) {
            layout.delete(committed.path());
        } else {
            layout.fileSystem().mkdirs(table);
            layout.rename(committed.path(), target);
        }
    }

    private static List<String> replaced(ParquetSource source) {
        return List.of(source.footer().getOrDefault(REPLACES, "").split("/", -1)).stream()
                .filter(name -> name.matches("[\\w.-]+\\.parquet"))
                .toList();
    }

    /** A table's files as they will be once any committed swap is finished, without changing anything. */
    static List<DataFile> currentFiles(DirectoryLayout layout, Table table) throws IOException {
        for (int attempt = 0; attempt < LISTING_ATTEMPTS; attempt++) {
            List<DataFile> earlier = layout.dataFiles(table, layout.table(table));
            List<DataFile> committed = layout.dataFiles(table, layout.swap(table));
            List<DataFile> files = new ArrayList<>(layout.dataFiles(table, layout.table(table)));
            try {
                // A swap that ran between the listings shows as a file gone, or a change in the swap directory.
                if (new HashSet<>(files).containsAll(earlier)
                        && committed.equals(layout.dataFiles(table, layout.swap(table)))) {
                    for (DataFile replacement : committed) {
                        try (ParquetSource source = new ParquetSource(layout.fileSystem(), replacement)) {
                            List<String> gone = replaced(source);
                            files.removeIf(file ->
                                    gone.contains(file.name()) || file.name().equals(replacement.name()));
                        }
                        files.add(replacement);
                    }
                    return files;
                }
            } catch (FileNotFoundException finishedMeanwhile) {
                LOG.debug("A swap finished while {} was being listed; listing again", table.label(), finishedMeanwhile);
            }
        }
        throw new IOException("the files of " + layout.table(table) + " keep changing; try again");
    }
}
