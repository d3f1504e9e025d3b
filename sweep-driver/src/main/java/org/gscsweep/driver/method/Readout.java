package org.gscsweep.driver.method;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.internal.cost.Cost;
import org.jspecify.annotations.Nullable;

/** The columns and optional tables of results of type R. Each is declared here once, with its formula. Immutable. */
public final class Readout<R> {
    private final Map<Measure, BiFunction<R, Point, @Nullable Object>> columns = new EnumMap<>(Measure.class);
    private final Map<Table, Output<R>> tables = new EnumMap<>(Table.class);

    Readout() {}

    /** The same of a larger result that holds such a one. */
    <S> Readout<S> via(Function<S, ? extends R> part) {
        Readout<S> whole = new Readout<>();
        columns.forEach((measure, formula) ->
                whole.columns.put(measure, (result, point) -> formula.apply(part.apply(result), point)));
        tables.forEach((table, output) -> whole.tables.put(table, output.via(part)));
        return whole;
    }

    /** The formula gives null where the column does not apply. */
    Readout<R> column(Measure measure, Function<R, @Nullable Object> formula) {
        return columnAt(measure, (result, point) -> formula.apply(result));
    }

    /** The same for a formula that needs the point's parameters. */
    Readout<R> columnAt(Measure measure, BiFunction<R, Point, @Nullable Object> formula) {
        Readout<R> more = copy();
        more.columns.put(measure, formula);
        return more;
    }

    Readout<R> columnIfPresent(Measure measure, Function<R, OptionalDouble> formula) {
        return column(
                measure,
                result -> formula.apply(result).stream().boxed().findFirst().orElse(null));
    }

    Readout<R> table(Table table, Output<? super R> output) {
        Readout<R> more = copy();
        more.tables.put(table, output.via(result -> result));
        return more;
    }

    /** Reads the columns of some results in another way. It has the columns of either, and no tables. */
    Readout<R> columnsOrElse(Predicate<R> isOther, Readout<R> other) {
        Readout<R> either = new Readout<>();
        Stream.concat(measures().stream(), other.measures().stream())
                .forEach(measure -> either.columns.put(
                        measure,
                        (result, point) -> (isOther.test(result) ? other : this)
                                .columns
                                .getOrDefault(measure, (lacking, at) -> null)
                                .apply(result, point)));
        return either;
    }

    Output<R> output(Table table) {
        return Objects.requireNonNull(tables.get(table), table::label);
    }

    private Readout<R> copy() {
        Readout<R> copy = new Readout<>();
        copy.columns.putAll(columns);
        copy.tables.putAll(tables);
        return copy;
    }

    /** The columns of {@code points} that a converged point has, where they apply to its polymer. */
    public Set<Measure> measures() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    public Set<Table> tables() {
        return Collections.unmodifiableSet(tables.keySet());
    }

    long rows(Table table, PointTemplate template, int frames) {
        Output<R> output = tables.get(table);
        return output == null ? 0 : output.size().of(template, frames);
    }

    /** Of finding a table's rows. */
    public Cost cost(Table table, Point point, int frames) {
        Output<R> output = tables.get(table);
        return output == null ? Cost.NONE : output.price().of(point, frames);
    }

    void measure(R result, Point point, Map<Measure, Object> measures) {
        columns.forEach((measure, formula) -> {
            Object value = formula.apply(result, point);
            if (value != null) {
                measures.put(measure, value);
            }
        });
    }

    void write(R result, Table table, Point point, String id, Request request, RowSink sink) {
        output(table).rows().write(result, point, id, request, sink);
    }
}
