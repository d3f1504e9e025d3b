package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;

/** The size as a colour over the two interaction axes that have most values. */
final class SizeMap {
    private static final int FEWEST_VALUES = 3;
    private static final int MOST_VALUES = 64;
    private static final int MOST_PANELS = 12;

    private SizeMap() {}

    static Optional<Figure> of(ConvergedPoints results) {
        List<Parameter> axes = Parameter.CONDITIONS.stream()
                .filter(p -> !Axes.POOLED.contains(p) && results.distinct(p).size() >= FEWEST_VALUES)
                .sorted(Comparator.comparingInt(p -> -results.distinct(p).size()))
                .limit(2)
                .sorted()
                .toList();
        if (axes.size() < 2) {
            return Optional.empty();
        }
        Parameter across = axes.get(0);
        Parameter up = axes.get(1);
        List<Parameter> free = Axes.join(List.of(up, across), Axes.POOLED);
        List<PointGroup> maps = results.groupsAlong(free).stream()
                .filter(group -> group.size() >= FEWEST_VALUES * FEWEST_VALUES
                        && fullRows(group, up).size() >= FEWEST_VALUES)
                .toList();
        List<Figure.Panel> panels = Thinning.evenly(maps, MOST_PANELS).stream()
                .map(group -> panel(group, across, up, free))
                .toList();
        String thinned = maps.size() > MOST_PANELS
                ? " " + MOST_PANELS + " of " + NumberText.count(maps.size()) + " maps are shown."
                : "";
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Size map",
                        "Swollen states are light and collapsed ones dark." + thinned,
                        Figure.Axis.linear(AxisNames.of(results).of(across)),
                        Figure.Axis.linear(AxisNames.of(results).of(up)),
                        panels));
    }

    private static List<PointGroup> fullRows(PointGroup map, Parameter up) {
        return map.splitBy(List.of(up)).stream()
                .filter(row -> row.size() >= FEWEST_VALUES)
                .toList();
    }

    private static Figure.Panel panel(PointGroup map, Parameter across, Parameter up, List<Parameter> free) {
        List<PointGroup> rows = new ArrayList<>(Thinning.evenly(fullRows(map, up), MOST_VALUES));
        rows.sort(Comparator.comparingDouble(row -> row.number(up, 0)));
        List<Double> columns = Thinning.evenly(commonValues(rows, across), MOST_VALUES);
        List<List<Number>> cells = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            PointGroup row = rows.get(y);
            for (int k = 0; k < row.size(); k++) {
                int x = Collections.binarySearch(columns, row.number(across, k));
                if (x >= 0) {
                    cells.add(List.of(
                            x, y, (float) row.number(AxisNames.of(map.results()).sizeMeasure(), k)));
                }
            }
        }
        return new Figure.HeatMap(
                new Labels(map.results(), List.of(map.row(0)), free).common(),
                AxisNames.of(map.results()).size(),
                columns.stream().map(SizeMap::tick).toList(),
                rows.stream().map(row -> tick(row.number(up, 0))).toList(),
                cells,
                Figure.Shading.LOGARITHMIC,
                List.of());
    }

    /** Those that most rows have, which leaves out what refinement added to one. */
    private static List<Double> commonValues(List<PointGroup> rows, Parameter axis) {
        var counts = rows.stream()
                .flatMap(row -> IntStream.range(0, row.size())
                        .mapToObj(k -> row.number(axis, k))
                        .distinct())
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        TreeSet<Double> common = new TreeSet<>(counts.keySet());
        common.removeIf(value -> 2 * counts.getOrDefault(value, 0L) <= rows.size());
        return List.copyOf(common.size() >= FEWEST_VALUES ? common : new TreeSet<>(counts.keySet()));
    }

    private static String tick(double value) {
        return Double.isNaN(value) ? "∞" : NumberText.rounded(value, 4);
    }
}
