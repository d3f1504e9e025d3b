package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** Makes the map of {@code gsc plot}: a colour for each value of x and of y. */
final class MapPlot {
    private static final int MOST_ON_A_SIDE = 250;

    private MapPlot() {}

    static Figure of(
            PlotRequest request,
            PlotRequest.Axis colour,
            PlotSource source,
            Queries queries,
            Snapshot snapshot,
            Consumer<String> notices)
            throws IOException {
        String x = source.require("--x", request.x().text()).name();
        String y = source.require("--y", request.y().text()).name();
        String z = source.require("--z", colour.text()).name();
        if (!request.by().isEmpty()
                || request.error() != null
                || request.fit() != null
                || !request.measured().isEmpty()
                || source.require("--z", z).type() == ValueType.TEXT) {
            throw new BadInputException("a map's --z is a number, and it takes no --by, --error, --fit or --data");
        }
        List<String> needed = Stream.concat(
                        Stream.of(
                                x,
                                y,
                                z,
                                Measure.WARNING.column().name(),
                                Parameter.SEQUENCE_ORDER.column(),
                                Parameter.ARM_LENGTH.column()),
                        source.keys().stream())
                .distinct()
                .filter(name -> source.find(name).isPresent())
                .toList();
        PlotRows all = PlotRows.select(queries, snapshot, source, needed, request.where());
        PlotRows rows = all.filter(row -> all.value(row, x) != null
                && all.value(row, y) != null
                && request.x().range().holds(all.number(row, x))
                && request.y().range().holds(all.number(row, y))
                && (colour.spacing() == PlotRequest.Spacing.LOG
                        ? all.number(row, z) > 0
                        : Double.isFinite(all.number(row, z))));
        if (rows.rows().isEmpty()) {
            throw new BadInputException("there is nothing to draw: no row of `" + source.name() + "` has `" + x + "`, `"
                    + y + "` and `" + z + "`");
        }
        Warnings warnings =
                Warnings.parse(rows.distinct(Measure.WARNING.column().name()).stream()
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .collect(Collectors.joining(",")));
        if (!warnings.isEmpty()) {
            notices.accept(warnings.explained("warnings apply to rows of the figure"));
        }
        // The table has each pair once.
        boolean isMirrored = source.name().equals(Table.DISTANCES.label())
                && source.columnsIn(x + " " + y).stream().sorted().toList().equals(List.of("i", "j"));
        Map<Object, String> across = places(rows, isMirrored ? List.of(x, y) : List.of(x), notices);
        Map<Object, String> up = isMirrored ? across : places(rows, List.of(y), notices);
        Map<Object, Integer> columnOf = numbered(across);
        Map<Object, Integer> rowOf = numbered(up);
        Map<List<Integer>, List<Number>> cells = new LinkedHashMap<>();
        for (@Nullable Object[] row : rows.rows()) {
            Integer column = columnOf.get(rows.value(row, x));
            Integer line = rowOf.get(rows.value(row, y));
            if (column != null && line != null) {
                if (cells.put(List.of(column, line), List.of(column, line, rows.number(row, z))) != null) {
                    throw new BadInputException("the rows of one cell also differ in "
                            + String.join(", ", DifferingKeys.in(rows, source, x, y)) + "; fix that with --where");
                }
                if (isMirrored) {
                    cells.put(List.of(line, column), List.of(line, column, rows.number(row, z)));
                }
            }
        }
        List<Double> values =
                cells.values().stream().map(cell -> cell.get(2).doubleValue()).toList();
        return new Figure(
                request.title(),
                "",
                axis(request.x(), rows, source, x),
                axis(request.y(), rows, source, y),
                List.of(new Figure.HeatMap(
                        "",
                        axis(colour, rows, source, z).name(),
                        List.copyOf(across.values()),
                        List.copyOf(up.values()),
                        List.copyOf(cells.values()),
                        colour.spacing() == PlotRequest.Spacing.LOG
                                        || (colour.spacing() == PlotRequest.Spacing.AUTO
                                                && Figure.Axis.suiting("", values)
                                                        .logarithmic())
                                ? Figure.Shading.LOGARITHMIC
                                : Figure.Shading.LINEAR,
                        List.of())));
    }

    private static Figure.Axis axis(PlotRequest.Axis given, PlotRows rows, PlotSource source, String column) {
        return Figure.Axis.linear(Objects.requireNonNullElseGet(given.label(), () -> rows.title(source, column)));
    }

    /** The values of some columns, in order, with their labels. */
    private static Map<Object, String> places(PlotRows rows, List<String> columns, Consumer<String> notices) {
        Map<Object, String> all = new LinkedHashMap<>();
        columns.forEach(column -> rows.groupedBy(List.of(column))
                .forEach(place -> all.putIfAbsent(
                        Objects.requireNonNull(place.distinct(column).get(0)), place.label(column))));
        List<Object> values = new ArrayList<>(all.keySet());
        if (columns.size() > 1) {
            values.sort(Comparator.comparingDouble(value -> ((Number) value).doubleValue()));
        }
        int stride = (values.size() - 1) / MOST_ON_A_SIDE + 1;
        if (stride > 1) {
            notices.accept("the map shows one in " + stride + " of the values of `" + columns.get(0) + "`");
        }
        Map<Object, String> kept = new LinkedHashMap<>();
        IntStream.iterate(0, k -> k < values.size(), k -> k + stride)
                .forEach(k -> kept.put(values.get(k), all.getOrDefault(values.get(k), "")));
        return kept;
    }

    private static Map<Object, Integer> numbered(Map<Object, String> places) {
        Map<Object, Integer> numbers = new HashMap<>();
        places.keySet().forEach(value -> numbers.put(value, numbers.size()));
        return numbers;
    }
}
