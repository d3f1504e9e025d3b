package org.gscsweep.driver.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** Streams rows of one table into a new Parquet file, using only what Parquet has had since 1.13. */
public final class ParquetSink implements RowSink, Closeable {
    private static final long ROW_GROUP_BYTES = 16 << 20;

    private final Table table;
    private final Path path;
    private final Destination destination;
    private final ParquetWriter<@Nullable Object[]> writer;

    ParquetSink(FileSystem fileSystem, Table table, Path path, Map<String, String> footer) throws IOException {
        SnappyLibrary.load();
        this.table = table;
        this.path = path;
        destination = new Destination(fileSystem.create(path, false, 1 << 16));
        try {
            writer = new Builder(destination, new Rows(table, footer))
                    .withConf(new Configuration(false))
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .build();
        } catch (IOException | RuntimeException e) {
            destination.out.close();
            throw e;
        }
    }

    @Override
    public void accept(@Nullable Object[] row) {
        try {
            writer.write(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Completes the file and forces it to disk. */
    public DataFile finish() throws IOException {
        writer.close();
        return new DataFile(table, path.toUri(), destination.written);
    }

    /** Abandons the file unless it is finished. What is left in staging goes when the run ends. */
    @Override
    public void close() throws IOException {
        destination.out.close();
    }

    private static Type parquetType(Column column) {
        Types.PrimitiveBuilder<PrimitiveType> type = switch (column.type()) {
            case TEXT -> Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
            case INTEGER -> Types.optional(PrimitiveTypeName.INT32);
            case LONG -> Types.optional(PrimitiveTypeName.INT64);
            case REAL -> Types.optional(PrimitiveTypeName.DOUBLE);
            case TIMESTAMP ->
                Types.optional(PrimitiveTypeName.INT64)
                        .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MICROS));
        };
        return type.named(column.name());
    }

    private static final class Rows extends WriteSupport<@Nullable Object[]> {
        private final List<Column> columns;
        private final WriteContext context;
        private @Nullable RecordConsumer consumer;

        Rows(Table table, Map<String, String> footer) {
            columns = table.columns();
            List<Type> fields = columns.stream().map(ParquetSink::parquetType).toList();
            context = new WriteContext(new MessageType(table.label(), fields), footer);
        }

        @Override
        @SuppressWarnings("deprecation") // Its successor is not in Spark 3.5's Parquet.
        public WriteContext init(Configuration configuration) {
            return context;
        }

        @Override
        public void prepareForWrite(RecordConsumer recordConsumer) {
            consumer = recordConsumer;
        }

        @Override
        public void write(@Nullable Object[] row) {
            RecordConsumer out = Objects.requireNonNull(consumer);
            out.startMessage();
            for (int i = 0; i < row.length; i++) {
                Object value = row[i];
                if (value != null) {
                    Column column = columns.get(i);
                    out.startField(column.name(), i);
                    switch (column.type()) {
                        case TEXT -> out.addBinary(Binary.fromString((String) value));
                        case INTEGER -> out.addInteger((Integer) value);
                        case LONG -> out.addLong((Long) value);
                        case REAL -> out.addDouble((Double) value);
                        case TIMESTAMP -> out.addLong(ChronoUnit.MICROS.between(Instant.EPOCH, (Instant) value));
                    }
                    out.endField(column.name(), i);
                }
            }
            out.endMessage();
        }
    }

    private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
        private final Rows rows;

        Builder(OutputFile file, Rows rows) {
            super(file);
            this.rows = rows;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // Its successor is not in Spark 3.5's Parquet.
        protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration configuration) {
            return rows;
        }
    }

    private static final class Destination extends PositionOutputStream implements OutputFile {
        final FSDataOutputStream out;
        long written;

        Destination(FSDataOutputStream out) {
            this.out = out;
        }

        @Override
        public long getPos() {
            return written;
        }

        @Override
        public void write(int value) throws IOException {
            out.write(value);
            written++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            written += length;
        }

        @Override
        public void close() throws IOException {
            DirectoryLayout.forceToDisk(out);
            out.close();
        }

        @Override
        public PositionOutputStream create(long blockSizeHint) {
            return this;
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSizeHint) {
            return this;
        }

        @Override
        public boolean supportsBlockSize() {
            return false;
        }

        @Override
        public long defaultBlockSize() {
            return 0;
        }
    }
}
