package org.gscsweep.driver.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.points.point.PointIdSet;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables of a directory as they were when each was first looked at. */
public final class Snapshot {
    private static final int MOST_CHECKSUM_READERS = 8;

    private final DirectoryLayout layout;
    private final Map<Table, List<DataFile>> files;
    private final @Nullable PointIdSet kept;

    Snapshot(DirectoryLayout layout) {
        this(layout, new EnumMap<>(Table.class), null);
    }

    private Snapshot(DirectoryLayout layout, Map<Table, List<DataFile>> files, @Nullable PointIdSet kept) {
        this.layout = layout;
        this.files = files;
        this.kept = kept;
    }

    /** The same files, whose scans give only the rows of some points. */
    public Snapshot restrictedTo(PointIdSet ids) {
        return new Snapshot(layout, files, ids);
    }

    public List<DataFile> files(Table table) throws IOException {
        List<DataFile> known = files.get(table);
        if (known == null) {
            known = Swaps.currentFiles(layout, table);
            files.put(table, known);
        }
        return known;
    }

    /** A table's files, grouped by the columns that they have. It reads each file's footer. */
    public Map<StoredSchema, List<DataFile>> filesBySchema(Table table) throws IOException {
        Map<DataFile, StoredSchema> schemas = new ConcurrentHashMap<>();
        ConcurrentFileOperations.forEach(files(table), file -> {
            try (ParquetSource source = new ParquetSource(layout.fileSystem(), file)) {
                schemas.put(file, source.schema());
            }
        });
        return files(table).stream()
                .collect(Collectors.groupingBy(schemas::get, LinkedHashMap::new, Collectors.toList()));
    }

    public void scan(Table table, List<Column> columns, RowSink sink) throws IOException {
        for (DataFile file : files(table)) {
            scan(file, columns, sink);
        }
    }

    public void scan(DataFile file, List<Column> columns, RowSink sink) throws IOException {
        try (ParquetSource source = new ParquetSource(layout.fileSystem(), file)) {
            PointIdSet ids = kept;
            if (ids == null || file.table() == Table.RUNS) {
                source.scan(columns, sink);
                return;
            }
            List<Column> withId = Stream.concat(columns.stream(), Stream.of(Table.ID))
                    .distinct()
                    .toList();
            int id = withId.indexOf(Table.ID);
            source.scan(withId, row -> {
                if (ids.contains(String.valueOf(row[id]))) {
                    sink.accept(withId.size() == columns.size() ? row : Arrays.copyOf(row, columns.size()));
                }
            });
        }
    }

    /** The points that have rows in a table. */
    public PointIdSet ids(Table table) throws IOException {
        PointIdSet ids = new PointIdSet();
        String[] last = {""};
        scan(table, List.of(Table.ID), row -> {
            if (!last[0].equals(row[0])) {
                last[0] = String.valueOf(row[0]);
                ids.add(last[0]);
            }
        });
        return ids;
    }

    /** Reads every page of every file, and throws at the first that is damaged. */
    public void verify() throws IOException {
        for (Table table : Table.values()) {
            scan(table, table.columns(), row -> {});
        }
    }

    /** Checks the pages of files against their checksums, for a reader that does not. */
    public void verifyChecksums(List<DataFile> chosen) throws IOException {
        Queue<DataFile> unchecked = new ConcurrentLinkedQueue<>(chosen);
        // Each reader holds a row group, so there are only a few.
        int readers = Math.min(MOST_CHECKSUM_READERS, Runtime.getRuntime().availableProcessors());
        ConcurrentFileOperations.forEach(Collections.nCopies(readers, unchecked), queue -> {
            for (DataFile file = queue.poll(); file != null; file = queue.poll()) {
                try (ParquetSource source = new ParquetSource(layout.fileSystem(), file)) {
                    source.verifyChecksums();
                }
            }
        });
    }

    /** Whether a running sweep has since replaced one of the files. */
    public boolean isOutdated() throws IOException {
        for (Map.Entry<Table, List<DataFile>> entry : files.entrySet()) {
            if (!new HashSet<>(Swaps.currentFiles(layout, entry.getKey())).containsAll(entry.getValue())) {
                return true;
            }
        }
        return false;
    }
}
