package org.gscsweep.driver.store;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.OldRow;
import org.gscsweep.driver.points.table.RowSink;
import org.jspecify.annotations.Nullable;

/** Streams chosen columns of a Parquet file, one row group at a time, checking each page's checksum. */
final class ParquetSource implements Closeable {
    private final DataFile file;
    private final WatchedInput input;
    private final ParquetFileReader reader;

    ParquetSource(FileSystem fileSystem, DataFile file) throws IOException {
        this.file = file;
        FSDataInputStream in = fileSystem.open(file.path(), 1 << 16);
        input = new WatchedInput(in, file.bytes());
        try {
            reader = ParquetFileReader.open(
                    input,
                    HadoopReadOptions.builder(new Configuration(false))
                            .usePageChecksumVerification()
                            .build());
        } catch (IOException | RuntimeException e) {
            in.close();
            throw unreadable(e);
        }
    }

    Map<String, String> footer() {
        return reader.getFileMetaData().getKeyValueMetaData();
    }

    long rowCount() {
        return reader.getRecordCount();
    }

    List<String> columnNames() {
        return reader.getFileMetaData().getSchema().getFields().stream()
                .map(field -> field.getName())
                .toList();
    }

    StoredSchema schema() {
        return StoredSchema.of(file.table(), columnNames());
    }

    /** Checks every page against its checksum without decoding it, which is many times quicker than a scan. */
    void verifyChecksums() throws FileNotFoundException {
        while (nextPages() != null) {
            // Reading a row group checks its pages.
        }
    }

    /** Columns are matched by name, and one that the file lacks holds what its declaration gives old rows. */
    void scan(List<Column> columns, RowSink sink) throws IOException {
        StoredSchema schema = schema();
        Map<String, Column> backfilled = schema.backfilled();
        if (columns.stream().map(Column::name).noneMatch(backfilled::containsKey)) {
            scanStored(columns, sink);
            return;
        }
        Column[] declared = columns.stream()
                .map(column -> backfilled.getOrDefault(column.name(), column))
                .toArray(Column[]::new);
        @Nullable Object[] row = new Object[declared.length];
        scanStored(schema.stored(), stored -> {
            OldRow old = schema.row(position -> stored[position]);
            for (int i = 0; i < row.length; i++) {
                row[i] = old.get(declared[i]);
            }
            sink.accept(row);
        });
    }

    private void scanStored(List<Column> columns, RowSink sink) throws IOException {
        SnappyLibrary.load();
        MessageType stored = reader.getFileMetaData().getSchema();
        MessageType wanted = new MessageType(
                stored.getName(),
                columns.stream()
                        .map(Column::name)
                        .filter(stored::containsField)
                        .map(stored::getType)
                        .toList());
        reader.setRequestedSchema(wanted);
        @Nullable Object[] row = new Object[columns.size()];
        for (RowGroup group = next(columns, wanted); group != null; group = next(columns, wanted)) {
            for (long i = 0; i < group.rows; i++) {
                try {
                    group.read(row);
                } catch (RuntimeException e) {
                    throw unreadable(e);
                }
                sink.accept(row);
            }
        }
    }

    private @Nullable RowGroup next(List<Column> columns, MessageType wanted) throws FileNotFoundException {
        PageReadStore pages = nextPages();
        try {
            return pages == null
                    ? null
                    : new RowGroup(
                            pages, columns, wanted, reader.getFileMetaData().getCreatedBy());
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    private @Nullable PageReadStore nextPages() throws FileNotFoundException {
        try {
            return reader.readNextRowGroup();
        } catch (FileNotFoundException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    private RunFailedException unreadable(Exception cause) {
        Optional<Throwable> fault = input.fault();
        if (fault.isPresent()) {
            return new RunFailedException(
                    "the file system failed while " + file + " was being read ("
                            + UserText.abbreviate(Causes.rootCause(fault.get()), 160)
                            + "). Leave the file where it is, and try again",
                    cause);
        }
        return new RunFailedException(
                file + " cannot be read (" + UserText.abbreviate(Causes.rootCause(cause), 160)
                        + "). If it is damaged, move"
                        + " it out of the directory and run the spec again: the points that it held are then recomputed",
                cause);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static final class RowGroup {
        final long rows;
        private final List<Column> columns;
        private final @Nullable ColumnReader[] readers;
        private final @Nullable Binary[] lastBytes;
        private final String[] lastText;

        RowGroup(PageReadStore pages, List<Column> columns, MessageType schema, String createdBy) {
            rows = pages.getRowCount();
            this.columns = columns;
            readers = new ColumnReader[columns.size()];
            lastBytes = new Binary[columns.size()];
            lastText = new String[columns.size()];
            var store = new ColumnReadStoreImpl(
                    pages, new GroupRecordConverter(schema).getRootConverter(), schema, createdBy);
            for (int i = 0; i < readers.length; i++) {
                String name = columns.get(i).name();
                if (schema.containsField(name)) {
                    readers[i] = store.getColumnReader(schema.getColumnDescription(new String[] {name}));
                }
            }
        }

        void read(@Nullable Object[] row) {
            for (int i = 0; i < row.length; i++) {
                ColumnReader in = readers[i];
                if (in != null) {
                    boolean present =
                            in.getCurrentDefinitionLevel() == in.getDescriptor().getMaxDefinitionLevel();
                    row[i] = present ? value(i, in) : null;
                    in.consume();
                }
            }
        }

        private Object value(int column, ColumnReader in) {
            return switch (columns.get(column).type()) {
                case TEXT -> text(column, in.getBinary());
                case INTEGER -> in.getInteger();
                case LONG -> in.getLong();
                case REAL -> in.getDouble();
                case TIMESTAMP -> Instant.EPOCH.plus(in.getLong(), ChronoUnit.MICROS);
            };
        }

        /** Text mostly repeats from row to row, and a dictionary then hands back the same object. */
        @SuppressWarnings("ReferenceEquality")
        private String text(int column, Binary bytes) {
            if (bytes != lastBytes[column]) {
                lastBytes[column] = bytes;
                lastText[column] = bytes.toStringUsingUTF8();
            }
            return lastText[column];
        }
    }
}
