package org.gscsweep.driver.analysis;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.jspecify.annotations.Nullable;

/** A column of an analysis, and how to read it from what was found for one row. */
record ResultColumn<T>(Column column, Function<T, @Nullable Object> cell) {
    static <T> ResultColumn<T> real(String name, ToDoubleFunction<T> value) {
        return optionalReal(name, found -> Optional.of(value.applyAsDouble(found)));
    }

    /** As in the stored tables, a quotient that is not finite is null. */
    static <T> ResultColumn<T> optionalReal(String name, Function<T, Optional<Double>> value) {
        return new ResultColumn<>(
                Column.real(name),
                found -> value.apply(found).filter(Double::isFinite).orElse(null));
    }

    static <T> ResultColumn<T> count(String name, ToLongFunction<T> value) {
        return new ResultColumn<>(Column.count(name), value::applyAsLong);
    }

    /** Which of its two methods gave a result of {@code auto}. */
    static <T> ResultColumn<T> solvedBy(Function<T, Optional<String>> value) {
        return optionalText(Measure.SOLVED_BY.column().name(), value);
    }

    static <T> ResultColumn<T> optionalText(String name, Function<T, Optional<String>> value) {
        return new ResultColumn<>(Column.text(name), found -> value.apply(found).orElse(null));
    }
}
