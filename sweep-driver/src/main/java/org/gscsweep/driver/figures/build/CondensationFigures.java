package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;

/** The table {@code condensation}: sequences by their drive to separate, and the coexistence curve of a temperature series. */
final class CondensationFigures {
    private static final int MOST_BARS = 30;
    private static final List<Parameter> PROTEIN =
            List.of(Parameter.SEQUENCE, Parameter.N, Parameter.MUTATIONS, Parameter.REGION, Parameter.CHEMISTRY);
    private static final String CAVEAT =
            " These are estimates of a model, good to a factor of two or three in concentration at best.";

    private final ConvergedPoints results;
    // By point: the transfer free energy, its error, and the two concentrations.
    private final Map<Integer, double[]> rows = new HashMap<>();

    private CondensationFigures(ConvergedPoints results) {
        this.results = results;
    }

    static List<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        StoredRows stored = StoredRows.of(results, snapshot, Table.CONDENSATION);
        CondensationFigures figures = new CondensationFigures(results);
        stored.read(stored.points(), (point, row) -> figures.rows.put(point, row.clone()));
        return figures.rows.isEmpty()
                ? List.of()
                : Stream.of(figures.ranking(), figures.coexistence())
                        .flatMap(Optional::stream)
                        .toList();
    }

    private double[] row(int point) {
        return Objects.requireNonNull(rows.get(point));
    }

    private List<Integer> pointsOf(PointGroup group, List<Parameter> axes) {
        return group.splitBy(axes).stream()
                .map(each -> each.row(0))
                .filter(rows::containsKey)
                .toList();
    }

    private Optional<Figure> ranking() {
        List<Figure.Panel> panels = new ArrayList<>();
        for (PointGroup condition :
                Thinning.evenly(results.groupsAlong(Axes.join(PROTEIN, Axes.POOLED)), Facets.MOST_PANELS)) {
            List<Integer> best = pointsOf(condition, PROTEIN).stream()
                    .sorted(Comparator.comparingDouble(point -> row(point)[0]))
                    .limit(MOST_BARS)
                    .toList();
            if (best.size() > 1) {
                Labels labels = Labels.ofBars(results, best);
                panels.add(new Figure.Bars(
                        labels.common(),
                        best.stream()
                                .map(point ->
                                        new Figure.Bar(labels.own(point), new Sample(0, row(point)[0], row(point)[1])))
                                .toList()));
            }
        }
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Drive to condense",
                        "The strongest " + MOST_BARS + " at most. Below about −2.4 a protein forms two phases."
                                + CAVEAT,
                        Figure.Axis.linear("transfer free energy (kT)"),
                        Figure.Axis.linear(""),
                        panels));
    }

    private Optional<Figure> coexistence() {
        List<Parameter> axis = List.of(Parameter.TEMPERATURE);
        return new Facets(results, axis, 2)
                .figure(
                        "Coexistence curve",
                        "Solid lines are the dilute phase, and dashed ones the dense phase, whose concentration is taken as fixed."
                                + CAVEAT,
                        "concentration (mol/L)",
                        "temperature (K)",
                        Scale.LOG_X,
                        (series, name) -> {
                            List<Integer> separating = pointsOf(series, axis).stream()
                                    .filter(point -> row(point)[2] > 0)
                                    .toList();
                            IntFunction<List<Sample>> arm = column -> separating.stream()
                                    .map(point -> new Sample(
                                            row(point)[column], results.number(Parameter.TEMPERATURE, point)))
                                    .toList();
                            return List.of(
                                    new Figure.Series(name, Figure.Style.LINE, arm.apply(2)),
                                    new Figure.Series(name, Figure.Style.DASHED, arm.apply(3)));
                        });
    }
}
