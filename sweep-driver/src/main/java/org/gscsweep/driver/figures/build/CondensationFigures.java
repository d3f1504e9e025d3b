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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.kernel.Condensation;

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
        stored.read(stored.points(), (point, row) -> {
            if (results.value(Parameter.PARTNER, point) == null) {
                figures.rows.put(point, row.clone());
            }
        });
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
                        "The strongest " + MOST_BARS + " at most. Below 0 a protein forms two phases." + CAVEAT,
                        Figure.Axis.linear("transfer free energy (kT)"),
                        Figure.Axis.linear(""),
                        panels));
    }

    private Optional<Figure> coexistence() {
        List<Parameter> axis = List.of(Parameter.TEMPERATURE);
        return new Facets(results, axis, 2)
                .figure(
                        "Coexistence curve",
                        "Solid lines are the dilute phase, and dashed ones the dense phase. They meet at the critical point."
                                + CAVEAT,
                        "concentration (mol/L)",
                        "temperature (K)",
                        Scale.LOG_X,
                        (series, name) -> {
                            List<Integer> separating = pointsOf(series, axis).stream()
                                    .filter(point -> row(point)[2] > 0)
                                    .toList();
                            Optional<Sample> top = criticalPoint(pointsOf(series, axis));
                            IntFunction<List<Sample>> arm = column -> Stream.concat(
                                            separating.stream()
                                                    .map(point -> new Sample(
                                                            row(point)[column],
                                                            results.number(Parameter.TEMPERATURE, point))),
                                            top.stream())
                                    .toList();
                            return List.of(
                                    new Figure.Series(name, Figure.Style.LINE, arm.apply(2)),
                                    new Figure.Series(name, Figure.Style.DASHED, arm.apply(3)));
                        });
    }

    /** Between the warmest of these points that separates and the next, if there is one. */
    private Optional<Sample> criticalPoint(List<Integer> warming) {
        return IntStream.range(1, warming.size())
                .filter(k -> row(warming.get(k - 1))[2] > 0 && !(row(warming.get(k))[2] > 0))
                .mapToObj(k -> {
                    double[] last = row(warming.get(k - 1));
                    double share =
                            Condensation.depthOf(last[0]) / (Condensation.depthOf(last[0]) + row(warming.get(k))[0]);
                    double cooler = results.number(Parameter.TEMPERATURE, warming.get(k - 1));
                    return new Sample(
                            Condensation.criticalConcentration((int) results.number(Measure.MONOMERS, warming.get(k))),
                            cooler + share * (results.number(Parameter.TEMPERATURE, warming.get(k)) - cooler));
                })
                .reduce((earlier, later) -> later);
    }
}
