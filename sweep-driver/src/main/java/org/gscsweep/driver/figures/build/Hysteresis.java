package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;

/** Every minimum along a scan, from the {@code minima} table, with the lowest drawn through them. */
final class Hysteresis {
    private static final List<Parameter> ALONG = List.of(Parameter.U0);

    private Hysteresis() {}

    static Optional<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        if (snapshot.files(Table.MINIMA).isEmpty()) {
            return Optional.empty();
        }
        List<PointGroup> scans = Thinning.evenly(
                results.groupsAlong(ALONG).stream()
                        .filter(scan -> scan.size() > 2
                                && IntStream.range(0, scan.size()).anyMatch(k -> scan.number(Measure.MINIMA, k) > 1))
                        .toList(),
                Facets.MOST_PANELS);
        Map<String, List<Double>> sizes = new HashMap<>();
        for (PointGroup scan : scans) {
            for (int k = 0; k < scan.size(); k++) {
                sizes.put(results.id(scan.row(k)), new ArrayList<>());
            }
        }
        snapshot.scan(Table.MINIMA, List.of(Table.ID, Column.integer("rank"), Column.real("rg2")), row -> {
            List<Double> metastable = sizes.get(String.valueOf(row[0]));
            if (metastable != null && row[1] instanceof Integer rank && rank > 1 && row[2] instanceof Double rg2) {
                metastable.add(rg2);
            }
        });
        List<Figure.Panel> panels = scans.stream()
                .sorted(Comparator.comparingDouble(scan -> -IntStream.range(0, scan.size())
                        .mapToDouble(k -> scan.number(Measure.MINIMA, k))
                        .sum()))
                .map(scan -> panel(scan, sizes))
                .toList();
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Metastable states",
                        "A slow change of u0 follows one branch past the jump, which makes a hysteresis loop.",
                        Figure.Axis.linear(AxisNames.of(results).of(Parameter.U0)),
                        Figure.Axis.log(AxisNames.of(results).squaredSize()),
                        panels));
    }

    private static Figure.Panel panel(PointGroup scan, Map<String, List<Double>> sizes) {
        List<Sample> others = new ArrayList<>();
        for (int k = 0; k < scan.size(); k++) {
            for (double size : sizes.getOrDefault(scan.results().id(scan.row(k)), List.of())) {
                others.add(new Sample(scan.number(Parameter.U0, k), size));
            }
        }
        List<Figure.Series> series = List.of(
                new Figure.Series(
                        "lowest", Figure.Style.LINE, Sample.of(scan, k -> scan.number(Parameter.U0, k), Measure.RG2)),
                new Figure.Series("metastable", Figure.Style.MARKERS, others));
        return new Figure.Curves(
                new Labels(scan.results(), List.of(scan.row(0)), ALONG).common(),
                series.stream().filter(each -> !each.samples().isEmpty()).toList(),
                false);
    }
}
