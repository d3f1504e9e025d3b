package org.gscsweep.driver.engine.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.ParquetSink;
import org.gscsweep.driver.store.Staging;
import org.jspecify.annotations.Nullable;

/** The staged files of one attempt at a batch, each opened when a point first needs it. */
final class BatchFiles implements Closeable {
    /** A file that can lose the rows of a point that failed part of the way. */
    private static final class StagedFile implements RowSink {
        final ParquetSink sink;
        final Set<Object> withdrawn = new HashSet<>();

        @Nullable
        Object pending;

        boolean keepsRows;

        StagedFile(ParquetSink sink) {
            this.sink = sink;
        }

        @Override
        public void accept(@Nullable Object[] row) {
            pending = row[0];
            sink.accept(row);
        }

        void endPoint(boolean kept) {
            if (pending != null && !kept) {
                withdrawn.add(pending);
            }
            keepsRows |= pending != null && kept;
            pending = null;
        }
    }

    private final Staging staging;
    private final Map<Table, StagedFile> byTable = new EnumMap<>(Table.class);
    private final List<StagedFile> opened = new ArrayList<>();
    private @Nullable StagedFile unconverged;

    BatchFiles(Staging staging) {
        this.staging = staging;
    }

    /** Opens them now, so that this takes none of the point's time. */
    Map<Table, RowSink> outputs(Point point, List<Table> tables) throws IOException {
        Map<Table, RowSink> sinks = new EnumMap<>(Table.class);
        for (Table table : tables) {
            if (table != Table.POINTS && Methods.fills(table, point.template())) {
                sinks.put(table, fileOf(table));
            }
        }
        return sinks;
    }

    /** Only a converged point keeps its rows in the optional tables, and only in those that it finished. */
    void endPoint(PointResult result, boolean writesItsRow) throws IOException {
        boolean converged = result.status() == Status.CONVERGED;
        byTable.forEach((table, file) -> file.endPoint(result.hasWhole(table)));
        if (writesItsRow) {
            StagedFile file = converged ? fileOf(Table.POINTS) : fileOfUnconverged();
            file.accept(result.row());
            file.endPoint(true);
        }
    }

    private StagedFile fileOf(Table table) throws IOException {
        StagedFile file = byTable.get(table);
        if (file == null) {
            file = track(staging.newFile(table));
            byTable.put(table, file);
        }
        return file;
    }

    private StagedFile fileOfUnconverged() throws IOException {
        if (unconverged == null) {
            unconverged = track(staging.newFileOfUnconvergedPoints());
        }
        return unconverged;
    }

    private StagedFile track(ParquetSink sink) {
        StagedFile file = new StagedFile(sink);
        opened.add(file);
        return file;
    }

    List<DataFile> finish() throws IOException {
        List<DataFile> files = new ArrayList<>();
        for (StagedFile file : opened) {
            DataFile whole = file.sink.finish();
            if (file.keepsRows && file.withdrawn.isEmpty()) {
                files.add(whole);
            } else {
                if (file.keepsRows) {
                    files.add(staging.copy(whole, row -> !file.withdrawn.contains(row[0])));
                }
                staging.discard(whole);
            }
        }
        return files;
    }

    @Override
    public void close() throws IOException {
        for (StagedFile file : opened) {
            file.sink.close();
        }
    }
}
