package org.gscsweep.driver.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.solve.PointResult;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.ParquetSink;
import org.gscsweep.driver.store.Staging;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.jspecify.annotations.Nullable;

/** The staged files of one attempt at a batch, each opened when it gets its first row. */
final class BatchFiles implements Closeable {
    private final Staging staging;
    private final Map<Table, ParquetSink> byTable = new EnumMap<>(Table.class);
    private final List<ParquetSink> opened = new ArrayList<>();
    private @Nullable ParquetSink unconverged;

    BatchFiles(Staging staging) {
        this.staging = staging;
    }

    void write(PointResult result, List<Table> tables) throws IOException {
        for (Table table : tables) {
            if (result.status() == Status.CONVERGED && result.hasRows(table)) {
                ParquetSink sink = byTable.get(table);
                if (sink == null) {
                    sink = track(staging.newFile(table));
                    byTable.put(table, sink);
                }
                result.write(table, sink);
            } else if (table == Table.POINTS) {
                if (unconverged == null) {
                    unconverged = track(staging.newFileOfUnconvergedPoints());
                }
                result.write(table, unconverged);
            }
        }
    }

    private ParquetSink track(ParquetSink sink) {
        opened.add(sink);
        return sink;
    }

    List<DataFile> finish() throws IOException {
        List<DataFile> files = new ArrayList<>();
        for (ParquetSink sink : opened) {
            files.add(sink.finish());
        }
        return files;
    }

    @Override
    public void close() throws IOException {
        for (ParquetSink sink : opened) {
            sink.close();
        }
    }
}
