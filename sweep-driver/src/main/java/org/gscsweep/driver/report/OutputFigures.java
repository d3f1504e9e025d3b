package org.gscsweep.driver.report;

import org.gscsweep.driver.point.ForceFields;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.PointCloud;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.PointIdSet;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Table;
import org.jspecify.annotations.Nullable;

/** The figures of the optional tables, for an even choice of the points that have rows there. */
final class OutputFigures {
    private static final int CURVES_IN_A_PANEL = 6;
    private static final int MOST_CURVES = 72;
    private static final int MOST_MAPS = 8;
    private static final int MAP_SIDE = 72;
    private static final int PROFILE_SAMPLES = 2000;

    private record Choice(List<Integer> rows, int available) {
        String caption(String text) {
            return rows.size() == available
                    ? text
                    : text + " " + rows.size() + " of " + NumberText.count(available)
                            + " points are shown, evenly chosen.";
        }
    }

    private final PointCloud cloud;
    private final Snapshot snapshot;
    private final List<Figure> figures = new ArrayList<>();

    private OutputFigures(PointCloud cloud, Snapshot snapshot) {
        this.cloud = cloud;
        this.snapshot = snapshot;
    }

    static List<Figure> of(PointCloud cloud, Snapshot snapshot) throws IOException {
        OutputFigures outputs = new OutputFigures(cloud, snapshot);
        outputs.addCurves(
                Table.PROFILE,
                "Distance profiles",
                "From monomer 0: an end, or the core of a star along one arm.",
                "monomer k",
                "⟨r²⟩",
                Scale.LINEAR,
                outputs::profile);
        outputs.addDistanceMaps();
        outputs.addCurves(
                Table.FORM_FACTOR,
                "Kratky plot",
                "An ideal open chain levels off at 2; a globule has a peak.",
                "q Rg",
                "(q Rg)² P(q)",
                Scale.LINEAR,
                outputs::kratky);
        outputs.addCurves(
                Table.RDF,
                "Radial distribution",
                "Between monomer 0 and the one farthest along the chain.",
                "r",
                "g(r)",
                Scale.LOG_Y,
                outputs::rdf);
        outputs.addCurves(
                Table.TRAJECTORY,
                "Trajectories",
                "After the quench, with time in "
                        + ForceFields.BEADS.units().time() + ".",
                "time",
                SweepFigures.RG2,
                Scale.LOG_LOG,
                (point, row) -> row[0] > 0 ? new Sample(row[0], row[1]) : null);
        return outputs.figures;
    }

    private @Nullable Sample profile(int point, double[] row) {
        double arm = cloud.number(Parameter.ARM_LENGTH, point);
        double last = Double.isNaN(arm) ? cloud.number(Measure.MONOMERS, point) : arm;
        return row[0] <= last && row[0] % Math.ceil(last / PROFILE_SAMPLES) == 0 ? new Sample(row[0], row[1]) : null;
    }

    private @Nullable Sample kratky(int point, double[] row) {
        double x = row[0] * Math.sqrt(cloud.number(Measure.RG2, point));
        return x > 0.02 && x <= 10 ? new Sample(x, x * x * row[1]) : null;
    }

    private @Nullable Sample rdf(int point, double[] row) {
        return row[1] > 0 && row[0] * row[0] <= 4 * cloud.number(Measure.RE2, point)
                ? new Sample(row[0], row[1])
                : null;
    }

    private void addCurves(
            Table table,
            String title,
            String caption,
            String x,
            String y,
            Scale scale,
            BiFunction<Integer, double[], @Nullable Sample> sampleOf)
            throws IOException {
        Choice choice = choose(table, MOST_CURVES);
        Map<Integer, List<Sample>> curves = new HashMap<>();
        read(table, choice, (point, row) -> {
            Sample sample = sampleOf.apply(point, row);
            if (sample != null) {
                curves.computeIfAbsent(point, key -> new ArrayList<>()).add(sample);
            }
        });
        List<Figure.Panel> panels = new ArrayList<>();
        for (List<Integer> points : panelsOf(choice.rows())) {
            Labels labels = new Labels(cloud, points, List.of());
            List<Figure.Series> series = points.stream()
                    .map(point -> new Figure.Series(
                            labels.own(point),
                            cloud.method(point).isSampled() ? Figure.Style.MARKERS : Figure.Style.LINE,
                            curves.getOrDefault(point, List.of())))
                    .toList();
            if (series.stream().anyMatch(each -> !each.samples().isEmpty())) {
                panels.add(new Figure.Curves(
                        labels.common(),
                        series.stream()
                                .filter(each -> !each.samples().isEmpty())
                                .toList()));
            }
        }
        if (!panels.isEmpty()) {
            List<Sample> all = curves.values().stream().flatMap(List::stream).toList();
            figures.add(new Figure(title, choice.caption(caption), scale.xAxis(x, all), scale.yAxis(y, all), panels));
        }
    }

    /** Where one panel will not do, each has one architecture. */
    private List<List<Integer>> panelsOf(List<Integer> rows) {
        List<List<Integer>> panels = new ArrayList<>();
        List<Integer> panel = List.of();
        for (int row : rows) {
            if (panel.isEmpty()
                    || panel.size() == CURVES_IN_A_PANEL
                    || (rows.size() > CURVES_IN_A_PANEL
                            && cloud.architecture(row) != cloud.architecture(panel.get(0)))) {
                panel = new ArrayList<>();
                panels.add(panel);
            }
            panel.add(row);
        }
        return panels;
    }

    private void addDistanceMaps() throws IOException {
        Choice choice = choose(Table.DISTANCES, MOST_MAPS);
        Map<Integer, List<List<Number>>> cells = new HashMap<>();
        read(Table.DISTANCES, choice, (point, row) -> {
            int stride = mapStride(point);
            if (row[0] % stride == 0 && row[1] % stride == 0) {
                int i = (int) row[0] / stride;
                int j = (int) row[1] / stride;
                cells.computeIfAbsent(point, key -> new ArrayList<>())
                        .addAll(List.of(List.of(i, j, (float) row[2]), List.of(j, i, (float) row[2])));
            }
        });
        List<Figure.Panel> panels = new ArrayList<>();
        for (int point : choice.rows()) {
            List<String> ticks = new ArrayList<>();
            for (int k = 0; k < cloud.number(Measure.MONOMERS, point); k += mapStride(point)) {
                ticks.add(Integer.toString(k));
            }
            String label = new Labels(cloud, List.of(point), List.of()).common();
            panels.add(new Figure.HeatMap(label, "⟨r²⟩", ticks, ticks, cells.getOrDefault(point, List.of())));
        }
        if (!panels.isEmpty()) {
            figures.add(new Figure(
                    "Distance map",
                    choice.caption("Dark pairs are close."),
                    Figure.Axis.linear("monomer i"),
                    Figure.Axis.linear("monomer j"),
                    panels));
        }
    }

    private int mapStride(int point) {
        return (int) Math.ceil(cloud.number(Measure.MONOMERS, point) / MAP_SIDE);
    }

    private Choice choose(Table table, int most) throws IOException {
        PointIdSet ids = snapshot.ids(table);
        if (ids.size() == 0) {
            return new Choice(List.of(), 0);
        }
        // The methods of one polymer are neighbours, so that they share a panel; or else the points of one scan are.
        boolean methods = cloud.distinct(Parameter.METHOD).size() > 1;
        List<List<Integer>> families = cloud.groupsAlong(methods ? Axes.OF_METHOD : List.of(Parameter.U0)).stream()
                .map(group -> IntStream.range(0, group.size())
                        .mapToObj(group::row)
                        .filter(row -> ids.contains(cloud.id(row)))
                        .toList())
                .filter(family -> !family.isEmpty())
                .toList();
        int available = families.stream().mapToInt(List::size).sum();
        // A long scan must not crowd out the polymers that were solved only once.
        int each = available <= most ? most : Math.max(2, most / families.size());
        List<Integer> rows = families.stream()
                .flatMap(family -> Thinning.evenly(family, each).stream())
                .toList();
        return new Choice(Thinning.evenly(rows, most), available);
    }

    /** Hands over each row of a chosen point, as the numbers after its id. */
    private void read(Table table, Choice choice, BiConsumer<Integer, double[]> action) throws IOException {
        Map<String, Integer> chosen = new HashMap<>();
        choice.rows().forEach(point -> chosen.put(cloud.id(point), point));
        double[] numbers = new double[table.columns().size() - 1];
        snapshot.scan(table, table.columns(), row -> {
            Integer point = chosen.get(String.valueOf(row[0]));
            if (point != null) {
                Arrays.setAll(numbers, i -> row[i + 1] instanceof Number number ? number.doubleValue() : Double.NaN);
                action.accept(point, numbers);
            }
        });
    }
}
