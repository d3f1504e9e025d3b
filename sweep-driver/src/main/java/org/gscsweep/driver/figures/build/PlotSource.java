package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.AnalysisTable;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A table with the parameters of each row beside it.
 *
 * @param sql selects all of it
 * @param keys the columns that tell its rows apart
 */
public record PlotSource(String name, String sql, List<Column> columns, List<String> keys) {
    private static final Set<String> OWN_KEYS =
            Set.of("k", "i", "j", "q", "r", "rank", "time", "frame", "kind", "axis");

    public static PlotSource named(String given, Snapshot snapshot) throws IOException {
        String name = given.toLowerCase(Locale.ROOT);
        List<String> names = new ArrayList<>();
        for (AnalysisTable table : AnalysisTable.values()) {
            names.add(table.label());
            if (table.label().equals(name)) {
                return of(name, "select * from " + name, table.columns(snapshot));
            }
        }
        for (Table table : Stream.concat(Stream.of(Table.POINTS), Table.optional().stream())
                .toList()) {
            names.add(table.label());
            if (table.label().equals(name)) {
                return table == Table.POINTS
                        ? of(name, "select * from points where status = 'converged'", table.columns())
                        : withItsPoint(table);
            }
        }
        throw new BadInputException(
                "--from " + UserText.quote(given) + " is no table of results: " + Suggestions.suggestion(name, names));
    }

    /** Where both have a column, it is the table's own. */
    private static PlotSource withItsPoint(Table table) {
        List<String> own = table.columns().stream().map(Column::name).toList();
        List<Column> ofPoint = Table.POINTS.columns().stream()
                .filter(column -> !own.contains(column.name())
                        && !own.contains(column.name().replace("_error", "")))
                .toList();
        String select = ofPoint.stream()
                .map(column -> "points.\"" + column.name() + '"')
                .collect(Collectors.joining(", "));
        return of(
                table.label(),
                "select own.*, " + select + " from " + table.label() + " own join points on own.id = points.id",
                Stream.concat(table.columns().stream(), ofPoint.stream()).toList());
    }

    private static PlotSource of(String name, String sql, List<Column> columns) {
        Set<String> parameters = Arrays.stream(Parameter.values())
                .filter(Parameter::isIdentifying)
                .map(Parameter::column)
                .collect(Collectors.toSet());
        return new PlotSource(
                name,
                sql,
                columns,
                columns.stream()
                        .map(Column::name)
                        .filter(each -> parameters.contains(each) || OWN_KEYS.contains(each))
                        .toList());
    }

    /** With one more column if the text is an SQL expression, and no name. That column has {@link #nameOf} it. */
    PlotSource with(@Nullable String text) {
        if (text == null
                || text.strip().matches("(?U)\\w*")
                || find(nameOf(text)).isPresent()) {
            return this;
        }
        return new PlotSource(
                name,
                "select *, cast(" + Queries.enclosed(text) + " as double) as \"" + nameOf(text) + "\" from (" + sql
                        + ") " + name,
                Stream.concat(columns.stream(), Stream.of(Column.real(nameOf(text))))
                        .toList(),
                keys);
    }

    static String nameOf(String text) {
        return text.strip().replace("\"", "");
    }

    /** Those that an expression names, or the column itself. */
    List<String> columnsIn(String expression) {
        return Pattern.compile("\\w+")
                .matcher(expression)
                .results()
                .flatMap(word -> find(word.group()).stream())
                .map(Column::name)
                .distinct()
                .toList();
    }

    Optional<Column> find(String column) {
        return columns.stream()
                .filter(each -> each.name().equalsIgnoreCase(nameOf(column))
                        || each.name().equals(Names.standard(column)))
                .findFirst();
    }

    Column require(String option, String column) {
        return find(column)
                .orElseThrow(() -> new BadInputException(option + " " + UserText.quote(column) + " is no column of `"
                        + name + "`: "
                        + Suggestions.suggestion(
                                column, columns.stream().map(Column::name).toList())));
    }
}
