package org.gscsweep.driver.store;

import java.util.function.IntFunction;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.OldRow;
import org.jspecify.annotations.Nullable;

/** A view of a stored row that works out what its file lacks, when asked. */
record BackfilledRow(StoredSchema schema, IntFunction<@Nullable Object> stored) implements OldRow {
    @Override
    public @Nullable Object get(Column column) {
        Integer position = schema.positions().get(column.name());
        return position != null
                ? stored.apply(position)
                : asStored(column.type(), column.backfill().valueFor(this));
    }

    @Override
    public @Nullable Object get(Parameter parameter) {
        Integer position = schema.positions().get(parameter.column());
        if (position != null) {
            return stored.apply(position);
        }
        PointTemplate template = PointTemplate.ofColumns(this::storedOrDefault);
        return applies(parameter, template) ? asStored(parameter.type(), parameter.fallback()) : null;
    }

    private static boolean applies(Parameter parameter, PointTemplate template) {
        if (parameter.isCondition()) {
            return Methods.conditionsOf(template).contains(parameter);
        }
        if (Models.PARAMETERS.contains(parameter)) {
            return template.model().parameters().contains(parameter);
        }
        return !Methods.PARAMETERS.contains(parameter)
                || Methods.of(template).parameters().contains(parameter);
    }

    private @Nullable Object storedOrDefault(Parameter parameter) {
        Integer position = schema.positions().get(parameter.column());
        return position != null ? stored.apply(position) : parameter.fallback();
    }

    /** Only finite numbers are stored, and the default of a whole-number condition is a Double. */
    private static @Nullable Object asStored(ValueType type, @Nullable Object value) {
        if (!(value instanceof Double real)) {
            return value;
        }
        if (!Double.isFinite(real)) {
            return null;
        }
        return type == ValueType.INTEGER ? (Object) real.intValue() : real;
    }
}
