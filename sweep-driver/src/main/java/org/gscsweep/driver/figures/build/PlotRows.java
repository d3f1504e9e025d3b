package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Mutations;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Quantities;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The rows that a figure is drawn from, by the names of their columns. */
record PlotRows(List<String> columns, List<@Nullable Object[]> rows) {

    static PlotRows select(
            Queries queries, Snapshot snapshot, PlotSource source, List<String> columns, @Nullable String where)
            throws IOException {
        List<@Nullable Object[]> rows = new ArrayList<>();
        String query = columns.stream()
                        .map(name -> '"' + name + '"')
                        .collect(Collectors.joining(", ", "select ", " from (" + source.sql() + ") " + source.name()))
                + (where == null ? "" : " where " + Queries.enclosed(where)) + " limit " + (Limits.PLOTTED_ROWS + 1);
        queries.run(snapshot, query, names -> row -> rows.add(row.clone()));
        if (rows.size() > Limits.PLOTTED_ROWS) {
            throw new BadInputException("that is more than " + NumberText.count(Limits.PLOTTED_ROWS, "row")
                    + " to draw; choose fewer with --where");
        }
        return new PlotRows(columns, rows);
    }

    /** Null also for a column that the table lacks. */
    @Nullable
    Object value(@Nullable Object[] row, String column) {
        int at = columns.indexOf(column);
        return at < 0 ? null : row[at];
    }

    /** NaN for null. */
    double number(@Nullable Object[] row, String column) {
        return value(row, column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    List<@Nullable Object> distinct(String column) {
        return rows.stream()
                .<@Nullable Object>map(row -> value(row, column))
                .distinct()
                .toList();
    }

    boolean varies(String column) {
        return distinct(column).size() > 1;
    }

    PlotRows filter(Predicate<@Nullable Object[]> kept) {
        return new PlotRows(columns, rows.stream().filter(kept).toList());
    }

    /** By value, with sequences as their spec had them, mutations by position, and null last. */
    Comparator<@Nullable Object[]> orderBy(String column) {
        boolean bySpec = column.equals(Parameter.SEQUENCE.column()) || column.equals(Parameter.SEQUENCE_NAME.column());
        Map<@Nullable Object, Double> places = new HashMap<>();
        rows.forEach(row -> places.merge(
                value(row, column),
                column.equals(Parameter.MUTATIONS.column())
                        ? Mutations.rank(value(row, column))
                        : number(row, bySpec ? Parameter.SEQUENCE_ORDER.column() : column),
                Math::min));
        return Comparator.<@Nullable Object[]>comparingDouble(row -> places.getOrDefault(value(row, column), 0.0))
                .thenComparing(row -> String.valueOf(value(row, column)));
    }

    /** In order of those columns. */
    List<PlotRows> groupedBy(List<String> names) {
        Comparator<@Nullable Object[]> order = names.stream()
                .map(this::orderBy)
                .reduce(Comparator.comparingInt(row -> row.length), Comparator::thenComparing);
        Map<@Nullable Object[], List<@Nullable Object[]>> groups = new TreeMap<>(order);
        rows.forEach(
                row -> groups.computeIfAbsent(row, first -> new ArrayList<>()).add(row));
        return groups.values().stream()
                .map(group -> new PlotRows(columns, group))
                .toList();
    }

    /** Of a column, by the rows' models. Throws if those differ in it. */
    Optional<String> unit(String table, String column) {
        List<String> units = rows.stream()
                .filter(row -> value(row, Parameter.MODEL.column()) != null
                        || value(row, Parameter.BEAD_LENGTH.column()) != null)
                .map(row -> Models.of(parameter -> value(row, parameter.column())))
                .distinct()
                .flatMap(model -> Quantities.unit(table, column, model.units()).stream())
                .distinct()
                .sorted()
                .toList();
        if (units.size() > 1) {
            throw new BadInputException("`" + column + "` is in " + String.join(" for one model and in ", units)
                    + " for another; choose one, as in --where \"model = 'beads'\" or \"bead_length is null\"");
        }
        return units.stream().findFirst();
    }

    /** A column's symbol with its unit, or an expression in its columns' symbols. */
    String title(PlotSource source, String text) {
        if (text.matches("\\w+")) {
            return Quantities.withUnit(Quantities.symbol(text), unit(source.name(), text));
        }
        return Pattern.compile("\\w+")
                .matcher(text.replaceAll("\\b(\\w+)\\s*\\*\\s*\\1\\b", "$1²"))
                .replaceAll(word -> Matcher.quoteReplacement(source.find(word.group())
                        .map(column -> Quantities.symbol(column.name()))
                        .orElse(word.group())))
                .replaceAll("\\s*\\*\\s*", " ");
    }

    /** Of its first row. */
    String label(String column) {
        Object value = value(rows.get(0), column);
        if (value == null) {
            return column.equals(Parameter.DEBYE.column()) && value(rows.get(0), Parameter.BJERRUM.column()) != null
                    ? Axes.UNSCREENED
                    : "";
        }
        return UserText.printable(Axes.text(column, value));
    }
}
