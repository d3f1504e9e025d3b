package org.gscsweep.driver.points.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/** A choice of columns of {@code points}: the id, every parameter, and some measures. It reads rows that have them. */
public final class PointColumns {
    public static final PointColumns ALL = new PointColumns(Measure.values());

    private final List<Column> columns = new ArrayList<>(List.of(Table.ID));
    private final Map<Parameter, Integer> parameters = new EnumMap<>(Parameter.class);
    private final Map<Measure, Integer> measures = new EnumMap<>(Measure.class);

    public PointColumns(Measure... chosen) {
        for (Parameter parameter : Parameter.values()) {
            parameters.put(parameter, columns.size());
            Column column = Table.column(parameter);
            columns.add(parameter.fallback() == null ? column : column.inOldRows(row -> row.get(parameter)));
        }
        Arrays.stream(chosen).forEach(measure -> {
            measures.put(measure, columns.size());
            columns.add(measure.column());
        });
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public String id(@Nullable Object[] row) {
        return String.valueOf(row[0]);
    }

    /** A view, which changes when the array is reused. */
    public Function<Parameter, @Nullable Object> parameters(@Nullable Object[] row) {
        return parameter -> row[Objects.requireNonNull(parameters.get(parameter))];
    }

    public @Nullable Object get(@Nullable Object[] row, Measure measure) {
        return row[Objects.requireNonNull(measures.get(measure))];
    }

    /** NaN for null. */
    public double number(@Nullable Object[] row, Measure measure) {
        return get(row, measure) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public boolean isConverged(@Nullable Object[] row) {
        return Status.CONVERGED.text().equals(get(row, Measure.STATUS));
    }
}
