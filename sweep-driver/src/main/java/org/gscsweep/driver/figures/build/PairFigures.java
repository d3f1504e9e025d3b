package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.hipparchus.util.FastMath;

/** Two molecules: their second virial coefficient, and where they meet. */
final class PairFigures {
    private static final int MOST_MAPS = 8;
    private static final int SIDE = 72;
    private static final int MOST_BARS = 30;

    private PairFigures() {}

    static List<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        if (results.distinct(Parameter.PARTNER).stream().allMatch(Objects::isNull)) {
            return List.of();
        }
        AxisNames names = AxisNames.of(results);
        double volume = unitOfVolume(results);
        List<Figure> figures = new ArrayList<>();
        for (Parameter axis : Parameter.CONDITIONS) {
            if (!Axes.OF_METHOD.contains(axis) && results.distinct(axis).size() > 2) {
                new Facets(
                                results,
                                List.of(axis),
                                3,
                                Facets.MOST_PANELS,
                                group -> group.value(Parameter.PARTNER) != null)
                        .figure(
                                "Second virial coefficient against "
                                        + axis.column().replace('_', ' '),
                                "Below 0, the two attract.",
                                names.of(axis),
                                axisName(results, volume),
                                Scale.LINEAR,
                                (group, name) -> Figure.Series.of(
                                        name,
                                        Sample.of(group, k -> group.number(axis, k), Measure.SECOND_VIRIAL).stream()
                                                .map(each -> reduced(each, volume))
                                                .toList()))
                        .ifPresent(figure -> figures.add(figure.withGuides(Map.of("0", 0.0))));
            }
        }
        if (figures.isEmpty() || results.distinct(Parameter.PARTNER).size() > Facets.MOST_PANELS) {
            figures.add(0, ranked(results, volume));
        }
        contacts(results, snapshot).ifPresent(figures::add);
        return figures;
    }

    /** On a scale that is linear near 0, and can also show tight binding. */
    private static Sample reduced(Sample virial, double volume) {
        return new Sample(
                virial.x(), FastMath.asinh(virial.y() / volume), virial.error() / Math.hypot(virial.y(), volume));
    }

    /** The power of ten below the mean Rg³. It is one for all pairs, so that a pair and its mirror image coincide. */
    private static double unitOfVolume(ConvergedPoints results) {
        return Math.pow(
                10,
                Math.max(
                        0,
                        Math.floor(IntStream.range(0, results.size())
                                .mapToDouble(row -> 1.5 * Math.log10(results.number(Measure.RG2, row)))
                                .average()
                                .orElse(0))));
    }

    private static String axisName(ConvergedPoints results, double volume) {
        return String.format(
                Locale.ROOT,
                "asinh(B₂ / %.0f %s³)",
                volume,
                AxisNames.of(results).model().units().length());
    }

    private static Figure ranked(ConvergedPoints results, double volume) {
        record Pair(int row, Sample virial) {}
        List<Pair> pairs = results.groupsAlong(Axes.POOLED).stream()
                .filter(group -> group.value(Parameter.PARTNER) != null)
                .map(group -> new Pair(
                        group.row(0),
                        Sample.of(group, k -> 0, Measure.SECOND_VIRIAL).get(0)))
                .sorted(Comparator.comparingDouble(pair -> pair.virial().y()))
                .limit(MOST_BARS)
                .toList();
        Labels labels = Labels.ofBars(results, pairs.stream().map(Pair::row).toList());
        return new Figure(
                "Second virial coefficients",
                "The numbers are B₂ itself. The pairs that attract most are first, and at most " + MOST_BARS
                        + " are shown.",
                Figure.Axis.linear(axisName(results, volume)),
                Figure.Axis.linear(""),
                List.of(new Figure.Bars(
                        labels.common(),
                        pairs.stream()
                                .map(pair -> new Figure.Bar(
                                        labels.own(pair.row()), reduced(pair.virial(), volume), pair.virial()))
                                .toList())));
    }

    private static Optional<Figure> contacts(ConvergedPoints results, Snapshot snapshot) throws IOException {
        StoredRows stored = StoredRows.of(results, snapshot, Table.CONTACTS);
        List<Integer> shown = stored.points().stream()
                .sorted(Comparator.comparingDouble(point -> results.number(Measure.SECOND_VIRIAL, point)))
                .limit(MOST_MAPS)
                .toList();
        Map<Integer, Blocks> maps = new LinkedHashMap<>();
        shown.forEach(point -> maps.put(
                point,
                new Blocks(
                        results.value(Parameter.PARTNER, point) instanceof String other
                                        && !other.equals(PointTemplate.SELF)
                                ? other.length()
                                : (int) results.number(Measure.MONOMERS, point),
                        (int) results.number(Measure.MONOMERS, point))));
        stored.read(
                shown, (point, row) -> Objects.requireNonNull(maps.get(point)).add(row));
        List<Figure.Panel> panels = new ArrayList<>();
        maps.forEach((point, map) -> panels.add(map.panel(results, point)));
        String unit = AxisNames.of(results).isProtein() ? "residue" : "monomer";
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Contacts between the two",
                        "The chance that two " + unit
                                + "s touch, given that the molecules do. Light pairs touch most. The " + MOST_MAPS
                                + " pairs that attract most are shown, or fewer.",
                        Figure.Axis.linear(unit + " of the first"),
                        Figure.Axis.linear(unit + " of the partner"),
                        panels));
    }

    /** Means over squares of pairs, since single ones are noisy. */
    private static final class Blocks {
        private final int others;
        private final int monomers;
        private final int stride;
        private final double[][] sums;
        private final int[][] counts;

        Blocks(int others, int monomers) {
            this.others = others;
            this.monomers = monomers;
            stride = (Math.max(monomers, others) - 1) / SIDE + 1;
            sums = new double[(monomers - 1) / stride + 1][(others - 1) / stride + 1];
            counts = new int[sums.length][sums[0].length];
        }

        void add(double[] row) {
            sums[(int) row[0] / stride][(int) row[1] / stride] += row[2];
            counts[(int) row[0] / stride][(int) row[1] / stride]++;
        }

        Figure.Panel panel(ConvergedPoints results, int point) {
            List<List<Number>> cells = new ArrayList<>();
            for (int i = 0; i < sums.length; i++) {
                for (int j = 0; j < sums[i].length; j++) {
                    if (sums[i][j] > 0) {
                        cells.add(List.of(i, j, (float) (sums[i][j] / counts[i][j])));
                    }
                }
            }
            Optional<Construct> construct = results.construct(point);
            IntUnaryOperator own =
                    k -> construct.map(chain -> chain.position(k)).orElse(k);
            return new Figure.HeatMap(
                    new Labels(results, List.of(point), List.of()).common(),
                    "probability",
                    ticks(monomers, own),
                    ticks(
                            others,
                            PointTemplate.SELF.equals(results.value(Parameter.PARTNER, point))
                                    ? own
                                    : k -> construct.isPresent() ? k + 1 : k),
                    cells,
                    Figure.Shading.LOGARITHMIC,
                    List.of());
        }

        private List<String> ticks(int count, IntUnaryOperator number) {
            return IntStream.iterate(0, k -> k < count, k -> k + stride)
                    .map(number)
                    .mapToObj(Integer::toString)
                    .toList();
        }
    }
}
