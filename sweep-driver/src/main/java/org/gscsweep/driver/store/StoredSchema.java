package org.gscsweep.driver.store;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gscsweep.driver.points.table.Backfill;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.OldRow;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Which of a table's columns a file has.
 *
 * @param positions the index of each in {@link #stored}, by name
 */
public record StoredSchema(Table table, Map<String, Integer> positions) implements Serializable {
    static StoredSchema of(Table table, Collection<String> namesInFile) {
        Map<String, Integer> positions = new HashMap<>();
        for (Column column : table.columns()) {
            if (namesInFile.contains(column.name())) {
                positions.put(column.name(), positions.size());
            }
        }
        return new StoredSchema(table, Map.copyOf(positions));
    }

    public boolean has(Column column) {
        return positions.containsKey(column.name());
    }

    /** In the table's order. */
    public List<Column> stored() {
        return table.columns().stream().filter(this::has).toList();
    }

    /** A view of one row, given its values of {@link #stored} by position. */
    public OldRow row(IntFunction<@Nullable Object> values) {
        return new BackfilledRow(this, values);
    }

    boolean isCurrent() {
        return table.columns().stream().allMatch(this::has);
    }

    /** The columns that the file lacks and that are not simply null, by name. */
    public Map<String, Column> backfilled() {
        return table.columns().stream()
                .filter(column -> !has(column) && !column.backfill().equals(Backfill.NULL))
                .collect(Collectors.toMap(Column::name, column -> column));
    }
}
