package org.gscsweep.driver.engine.sql;

import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.store.StoredSchema;
import org.jspecify.annotations.Nullable;

/** A column that old files lack, as a Spark function of a struct of their stored columns. */
final class SparkBackfill implements UDF1<Row, @Nullable Object> {
    private final StoredSchema schema;
    private final String name;
    // A declaration holds code, so each executor looks it up for itself.
    private transient @Nullable Column column;

    SparkBackfill(StoredSchema schema, Column column) {
        this.schema = schema;
        name = column.name();
    }

    @Override
    public @Nullable Object call(Row stored) {
        if (column == null) {
            column = Objects.requireNonNull(schema.backfilled().get(name));
        }
        return schema.row(stored::get).get(column);
    }
}
