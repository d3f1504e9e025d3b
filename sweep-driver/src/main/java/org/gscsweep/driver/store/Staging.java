package org.gscsweep.driver.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** Where a run's tasks write. No reader looks here, so a failed or duplicate attempt leaves nothing behind. */
public record Staging(Location location, String runId) implements Serializable {
    public ParquetSink newFile(Table table) throws IOException {
        return newFile(table, DataFile.PREFIX, Map.of());
    }

    public ParquetSink newFileOfUnconvergedPoints() throws IOException {
        return newFile(Table.POINTS, DataFile.UNCONVERGED_PREFIX, Map.of());
    }

    /** Copies the rows that are kept from published files of one kind into a file that can replace them all. */
    public DataFile merge(List<DataFile> files, Predicate<@Nullable Object[]> kept) throws IOException {
        return rewrite(files, keeping(kept));
    }

    /** The same from a staged file of an optional table, into one that replaces nothing. */
    public DataFile copy(DataFile staged, Predicate<@Nullable Object[]> kept) throws IOException {
        return fill(newFile(staged.table()), List.of(staged), keeping(kept));
    }

    /** Where a point keeps its progress. Unlike the staged files, that outlives the run. */
    public StateFiles stateOf(String id) throws IOException {
        return new StateFiles(layout(), id);
    }

    public void discard(DataFile staged) throws IOException {
        layout().delete(staged.path());
    }

    private static UnaryOperator<RowSink> keeping(Predicate<@Nullable Object[]> kept) {
        return sink -> row -> {
            if (kept.test(row)) {
                sink.accept(row);
            }
        };
    }

    /** As {@link #merge}, with each row passing through what {@code filter} puts in front of the new file. */
    public DataFile rewrite(List<DataFile> files, UnaryOperator<RowSink> filter) throws IOException {
        return fill(newReplacement(files.get(0).table(), files), files, filter);
    }

    private DataFile fill(ParquetSink sink, List<DataFile> files, UnaryOperator<RowSink> filter) throws IOException {
        List<Column> columns = files.get(0).table().columns();
        try (sink) {
            for (DataFile file : files) {
                try (ParquetSource source = new ParquetSource(location.fileSystem(), file)) {
                    if (!columns.stream().map(Column::name).toList().containsAll(source.columnNames())) {
                        throw new RunFailedException(
                                file + " has columns that this release does not know; use a newer one");
                    }
                    source.scan(columns, filter.apply(sink));
                }
            }
            return sink.finish();
        }
    }

    ParquetSink newReplacement(Table table, List<DataFile> replaced) throws IOException {
        boolean unconverged = !replaced.isEmpty() && replaced.get(0).holdsUnconverged();
        return newFile(table, unconverged ? DataFile.UNCONVERGED_PREFIX : DataFile.PREFIX, Swaps.footerFor(replaced));
    }

    private DirectoryLayout layout() throws IOException {
        return new DirectoryLayout(location.fileSystem(), location.hadoopPath());
    }

    private ParquetSink newFile(Table table, String prefix, Map<String, String> footer) throws IOException {
        DirectoryLayout layout = layout();
        if (!layout.fileSystem().exists(layout.stagingMarker(runId))) {
            throw new RunFailedException(
                    "this executor does not see the run in " + location + ": on a cluster, --out"
                            + " must be on a file system that all nodes share; or else another run has taken the directory over");
        }
        String unique = Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
        Path path = new Path(layout.staging(runId), prefix + runId + "-" + unique + DataFile.SUFFIX);
        return new ParquetSink(layout.fileSystem(), table, path, footer);
    }
}
