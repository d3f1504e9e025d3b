package org.gscsweep.driver.engine.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.duckdb.DuckDBColumnType;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBReadableVector;
import org.duckdb.DuckDBScalarFunction;
import org.duckdb.DuckDBScalarFunctionBuilder;
import org.duckdb.DuckDBWritableVector;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.store.StoredSchema;
import org.jspecify.annotations.Nullable;

/** A column that old files lack, as a DuckDB function of their stored columns. A query that skips it pays nothing. */
record DuckDbBackfill(StoredSchema schema, Column column) implements DuckDBScalarFunction {
    void register(Connection connection, String name) throws SQLException {
        try (DuckDBScalarFunctionBuilder function = DuckDBFunctions.scalarFunction()) {
            for (Column stored : schema.stored()) {
                function.withParameter(type(stored));
            }
            function.withName(name)
                    .withReturnType(type(column))
                    .withVectorizedFunction(this)
                    .register(connection);
        }
    }

    @Override
    public void apply(DuckDBDataChunkReader input, DuckDBWritableVector output) {
        List<Column> stored = schema.stored();
        for (long next = 0; next < input.rowCount(); next++) {
            long row = next;
            write(
                    output,
                    row,
                    schema.row(i -> read(input.vector(i), row, stored.get(i))).get(column));
        }
    }

    private static @Nullable Object read(DuckDBReadableVector vector, long row, Column stored) {
        if (vector.isNull(row)) {
            return null;
        }
        return switch (stored.type()) {
            case TEXT -> vector.getString(row);
            case INTEGER -> vector.getInt(row);
            case LONG -> vector.getLong(row);
            case REAL -> vector.getDouble(row);
            case TIMESTAMP -> vector.getOffsetDateTime(row).toInstant();
        };
    }

    private void write(DuckDBWritableVector vector, long row, @Nullable Object value) {
        if (value == null) {
            vector.setNull(row);
            return;
        }
        switch (column.type()) {
            case TEXT -> vector.setString(row, (String) value);
            case INTEGER -> vector.setInt(row, (Integer) value);
            case LONG -> vector.setLong(row, (Long) value);
            case REAL -> vector.setDouble(row, (Double) value);
            case TIMESTAMP -> vector.setOffsetDateTime(row, ((Instant) value).atOffset(ZoneOffset.UTC));
        }
    }

    private static DuckDBColumnType type(Column column) {
        return switch (column.type()) {
            case TEXT -> DuckDBColumnType.VARCHAR;
            case INTEGER -> DuckDBColumnType.INTEGER;
            case LONG -> DuckDBColumnType.BIGINT;
            case REAL -> DuckDBColumnType.DOUBLE;
            case TIMESTAMP -> DuckDBColumnType.TIMESTAMP_WITH_TIME_ZONE;
        };
    }
}
