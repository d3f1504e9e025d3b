package org.gscsweep.driver.engine.sql;

import java.io.IOException;
import java.sql.Array;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.driver.store.StoredSchema;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers in about a second, for local directories. */
public final class DuckDbEngine implements SqlEngine {
    /** DuckDB is not on the class path, or has no native library for this machine. */
    public static final class UnavailableException extends RuntimeException {
        UnavailableException(Throwable cause) {
            super(
                    cause instanceof ClassNotFoundException ? "it is not on the class path" : Causes.rootCause(cause),
                    cause);
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(DuckDbEngine.class);

    private final CompletableFuture<Connection> connecting;
    private int functions;

    /** Loading DuckDB takes most of a query's time, so it goes on in the background while the files are checked. */
    public DuckDbEngine() {
        connecting = CompletableFuture.supplyAsync(
                DuckDbEngine::connect, task -> new Thread(task, "gsc-duckdb-start").start());
    }

    private Connection connection() {
        try {
            return connecting.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof UnavailableException unavailable ? unavailable : e;
        }
    }

    private static Connection connect() {
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("jdbc_stream_results", "true");
        settings.setProperty(
                "temp_directory",
                System.getProperty("java.io.tmpdir") + "/gsc-duckdb-"
                        + ProcessHandle.current().pid());
        try {
            Driver driver = Class.forName("org.duckdb.DuckDBDriver")
                    .asSubclass(Driver.class)
                    .getConstructor()
                    .newInstance();
            return driver.connect("jdbc:duckdb:", settings);
        } catch (ReflectiveOperationException | SQLException | LinkageError | RuntimeException e) {
            throw new UnavailableException(e);
        }
    }

    /** Throws an {@link UnavailableException}, before any row, if DuckDB cannot load. */
    @Override
    public void run(Snapshot snapshot, Map<String, Findings.View> further, String query, Receiver receiver)
            throws IOException {
        Map<Table, Map<StoredSchema, List<DataFile>>> tables = new EnumMap<>(Table.class);
        for (Table table : Table.values()) {
            // DuckDB ignores checksums, and would answer from a damaged page.
            if (Queries.names(query, table.label())) {
                snapshot.verifyChecksums(snapshot.files(table));
            }
            tables.put(table, snapshot.filesBySchema(table));
        }
        try (Statement statement = connection().createStatement()) {
            for (var table : tables.entrySet()) {
                statement.execute("create or replace view " + table.getKey().label() + " as "
                        + contents(table.getKey(), table.getValue()));
            }
            for (var table : further.entrySet()) {
                load(statement, table.getKey(), table.getValue());
            }
            if (statement.execute(query)) {
                try (ResultSet rows = statement.getResultSet()) {
                    deliver(rows, receiver);
                }
            }
        } catch (SQLException e) {
            String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?pending query result\\s*Error: ", "");
            if (!message.matches("(?s)(Parser|Binder|Catalog|Conversion) Error.*")) {
                // DuckDB does not always say which file it choked on.
                snapshot.verify();
            }
            throw new BadInputException("the query failed: " + message.strip(), e);
        }
    }

    private void load(Statement statement, String name, Findings.View table) throws SQLException {
        statement.execute(table.columns().stream()
                .map(column -> quoted(column) + " " + sqlType(column))
                .collect(Collectors.joining(", ", "create or replace table " + name + " (", ")")));
        try (DuckDBAppender appender =
                connection().unwrap(DuckDBConnection.class).createAppender(name)) {
            for (Iterator<@Nullable Object[]> rows = table.rows().iterator(); rows.hasNext(); ) {
                appender.beginRow();
                for (Object cell : rows.next()) {
                    if (cell instanceof Double real) {
                        appender.append(real.doubleValue());
                    } else if (cell instanceof Integer whole) {
                        appender.append(whole.intValue());
                    } else if (cell instanceof Long count) {
                        appender.append(count.longValue());
                    } else if (cell instanceof String text) {
                        appender.append(text);
                    } else {
                        appender.appendNull();
                    }
                }
                appender.endRow();
            }
        }
    }

    private String contents(Table table, Map<StoredSchema, List<DataFile>> files) throws SQLException {
        List<String> parts = new ArrayList<>();
        for (Map.Entry<StoredSchema, List<DataFile>> alike : files.entrySet()) {
            parts.add(select(alike.getKey()) + from(alike.getValue()));
        }
        return parts.isEmpty()
                ? table.columns().stream()
                        .map(column -> nothing(column) + " as " + quoted(column))
                        .collect(Collectors.joining(", ", "select ", " where false"))
                : String.join(" union all ", parts);
    }

    private String select(StoredSchema schema) throws SQLException {
        Map<String, Column> backfilled = schema.backfilled();
        StringJoiner select = new StringJoiner(", ", "select ", "");
        for (Column column : schema.table().columns()) {
            String value = schema.has(column) ? quoted(column) : nothing(column);
            if (backfilled.containsKey(column.name())) {
                String function = "gsc_backfill_" + ++functions;
                new DuckDbBackfill(schema, column).register(connection(), function);
                value = schema.stored().stream()
                        .map(DuckDbEngine::quoted)
                        .collect(Collectors.joining(", ", function + "(", ")"));
            }
            select.add(value + " as " + quoted(column));
        }
        return select.toString();
    }

    private static String from(List<DataFile> files) {
        return files.stream()
                .map(file ->
                        "'" + file.uri().getPath().replaceAll("[*?\\[]", "[$0]").replace("'", "''") + "'")
                .collect(Collectors.joining(
                        ", ", " from read_parquet([", "], hive_partitioning = false, union_by_name = true)"));
    }

    private static String quoted(Column column) {
        return '"' + column.name() + '"';
    }

    private static String nothing(Column column) {
        return "null::" + sqlType(column);
    }

    private static String sqlType(Column column) {
        return switch (column.type()) {
            case TEXT -> "varchar";
            case INTEGER -> "integer";
            case LONG -> "bigint";
            case REAL -> "double";
            case TIMESTAMP -> "timestamptz";
        };
    }

    private static void deliver(ResultSet rows, Receiver receiver) throws SQLException {
        List<String> names = new ArrayList<>();
        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
            names.add(rows.getMetaData().getColumnLabel(i));
        }
        boolean more = rows.next();
        RowSink sink = receiver.begin(names);
        @Nullable Object[] row = new Object[names.size()];
        for (; more; more = rows.next()) {
            for (int i = 0; i < row.length; i++) {
                Object value = rows.getObject(i + 1);
                if (value instanceof Array array) {
                    value = Arrays.asList((Object[]) array.getArray());
                }
                row[i] = value instanceof OffsetDateTime time ? time.toInstant() : value;
            }
            sink.accept(row);
        }
    }

    @Override
    public void close() {
        try {
            connection().close();
        } catch (UnavailableException e) {
            LOG.warn("DuckDB did not load", e);
        } catch (SQLException e) {
            throw new RunFailedException("DuckDB did not close: " + Causes.rootCause(e), e);
        }
    }
}
