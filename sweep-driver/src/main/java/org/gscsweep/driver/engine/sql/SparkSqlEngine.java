package org.gscsweep.driver.engine.sql;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.engine.cluster.SparkStart;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.SnappyLibrary;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.driver.store.StoredSchema;
import org.jspecify.annotations.Nullable;

/** Works on any file system that Hadoop reaches, and on a cluster. */
public final class SparkSqlEngine implements SqlEngine {
    // The last two make "name" a column, as in DuckDB and standard SQL.
    private static final List<String> SETTINGS = List.of(
            "spark.sql.datetime.java8API.enabled", "spark.sql.ansi.enabled", "spark.sql.ansi.doubleQuotedIdentifiers");

    private final SparkSession session;
    // A context that was there before is its owner's to stop.
    private final boolean ownsTheContext = SparkEnv.get() == null;
    private int functions;

    public SparkSqlEngine(String master) {
        SnappyLibrary.load();
        SparkSession shared = SparkSession.builder()
                .config(SparkStart.configuration(master, "sql")
                        .setIfMissing(
                                "spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir") + "/gsc-warehouse"))
                .getOrCreate();
        // Its views and settings are then no concern of a platform whose context it uses.
        session = shared.newSession();
        SETTINGS.forEach(key -> session.conf().set(key, "true"));
    }

    @Override
    public void run(Snapshot snapshot, Map<String, Findings.View> further, String query, Receiver receiver)
            throws IOException {
        try {
            for (Table table : Table.values()) {
                contents(table, snapshot).createOrReplaceTempView(table.label());
            }
            further.forEach((name, table) -> session.createDataFrame(
                            table.rows().map(RowFactory::create).toList(), structOf(table.columns()))
                    .createOrReplaceTempView(name));
            deliver(session.sql(query), receiver);
        } catch (Exception e) {
            // Spark throws checked exceptions that it does not declare.
            if (!(e instanceof SparkThrowable)) {
                throw e;
            }
            if (!(e instanceof AnalysisException)) {
                snapshot.verify();
            }
            String message = e instanceof AnalysisException analysis ? analysis.getSimpleMessage() : e.getMessage();
            throw new BadInputException(
                    "the query failed: "
                            + String.valueOf(message)
                                    .strip()
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    e);
        }
    }

    private Dataset<Row> contents(Table table, Snapshot snapshot) throws IOException {
        StructType type = structOf(table.columns());
        return snapshot.filesBySchema(table).entrySet().stream()
                .map(alike -> backfill(read(type, alike.getValue()), alike.getKey()))
                .reduce((some, more) -> some.union(more))
                .orElseGet(() -> session.createDataFrame(List.<Row>of(), type));
    }

    private static StructType structOf(List<Column> columns) {
        return DataTypes.createStructType(columns.stream()
                .map(column -> DataTypes.createStructField(column.name(), sparkType(column), true))
                .toList());
    }

    /** A column that the files lack is null. */
    private Dataset<Row> read(StructType type, List<DataFile> files) {
        return session.read()
                .option("parquet.page.verify-checksum.enabled", true)
                .schema(type)
                .parquet(files.stream()
                        .map(file -> file.path().toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
                        .toArray(String[]::new));
    }

    private Dataset<Row> backfill(Dataset<Row> rows, StoredSchema schema) {
        Map<String, Column> backfilled = schema.backfilled();
        String stored = schema.stored().stream().map(SparkSqlEngine::quoted).collect(Collectors.joining(", "));
        List<String> select = new ArrayList<>();
        for (Column column : schema.table().columns()) {
            if (backfilled.containsKey(column.name())) {
                String function = "gsc_backfill_" + ++functions;
                session.udf().register(function, new SparkBackfill(schema, column), sparkType(column));
                select.add(function + "(struct(" + stored + ")) as " + quoted(column));
            } else {
                select.add(quoted(column));
            }
        }
        return rows.selectExpr(select.toArray(String[]::new));
    }

    private static String quoted(Column column) {
        return '`' + column.name() + '`';
    }

    private static DataType sparkType(Column column) {
        return switch (column.type()) {
            case TEXT -> DataTypes.StringType;
            case INTEGER -> DataTypes.IntegerType;
            case LONG -> DataTypes.LongType;
            case REAL -> DataTypes.DoubleType;
            case TIMESTAMP -> DataTypes.TimestampType;
        };
    }

    private static void deliver(Dataset<Row> result, Receiver receiver) {
        StructField[] fields = result.schema().fields();
        Iterator<Row> rows = result.toLocalIterator();
        boolean more = rows.hasNext();
        RowSink sink = receiver.begin(List.of(result.columns()));
        @Nullable Object[] values = new Object[fields.length];
        for (; more; more = rows.hasNext()) {
            Row row = rows.next();
            for (int i = 0; i < values.length; i++) {
                values[i] = fields[i].dataType() instanceof ArrayType && !row.isNullAt(i) ? row.getList(i) : row.get(i);
            }
            sink.accept(values);
        }
    }

    @Override
    public void close() {
        if (ownsTheContext) {
            session.stop();
        }
    }
}
