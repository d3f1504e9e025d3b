package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.export.Conformations;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The curves of the optional tables, for an even choice of the points that have rows there, and one conformation. */
final class OutputFigures {
    /** The q·Rg at which a Kratky plot ends. A globule peaks near 1.7, and a star below 3. */
    static final double KRATKY_END = 6;

    private static final int MOST_PANELS = 8;
    private static final int PROFILE_SAMPLES = 2000;
    private static final int MOST_SPHERES = 3000;

    private final ConvergedPoints results;
    private final Snapshot snapshot;
    private final List<Figure> figures = new ArrayList<>();

    private OutputFigures(ConvergedPoints results, Snapshot snapshot) {
        this.results = results;
        this.snapshot = snapshot;
    }

    static List<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        OutputFigures outputs = new OutputFigures(results, snapshot);
        AxisNames names = AxisNames.of(results);
        outputs.addCurves(
                Table.PROFILE,
                "Distance profiles",
                "From monomer 0: an end, or the core of a star along one arm.",
                "monomer k",
                names.of("r2"),
                Scale.LINEAR,
                outputs::profile);
        DistanceMaps.of(results, snapshot).ifPresent(outputs.figures::add);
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
                names.of("r"),
                names.of("g(r)", "g"),
                Scale.LOG_Y,
                outputs::rdf);
        outputs.addCurves(
                Table.TRAJECTORY,
                "Trajectories",
                "After the quench.",
                names.of("time"),
                names.squaredSize(),
                Scale.LOG_LOG,
                (point, row) -> row[0] > 0 ? new Sample(row[0], row[1]) : null);
        outputs.addConformation();
        return outputs.figures;
    }

    private @Nullable Sample profile(int point, double[] row) {
        double arm = results.number(Parameter.ARM_LENGTH, point);
        double last = Double.isNaN(arm) ? results.number(Measure.MONOMERS, point) : arm;
        return row[0] <= last && row[0] % Math.ceil(last / PROFILE_SAMPLES) == 0 ? new Sample(row[0], row[1]) : null;
    }

    private @Nullable Sample kratky(int point, double[] row) {
        double x = row[0] * Math.sqrt(results.number(Measure.RG2, point));
        return x > 0.02 && x <= KRATKY_END ? new Sample(x, x * x * row[1]) : null;
    }

    private @Nullable Sample rdf(int point, double[] row) {
        return row[1] > 0 && row[0] * row[0] <= 4 * results.number(Measure.RE2, point)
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
        StoredRows stored = StoredRows.of(results, snapshot, table);
        if (stored.ids().size() == 0) {
            return;
        }
        Facets facets = new Facets(results, List.of(), 1, MOST_PANELS, point -> stored.has(point.row(0)));
        Map<Integer, List<Sample>> curves = new HashMap<>();
        stored.read(facets.curves().map(point -> point.row(0)).toList(), (point, row) -> {
            Sample sample = sampleOf.apply(point, row);
            if (sample != null) {
                curves.computeIfAbsent(point, key -> new ArrayList<>()).add(sample);
            }
        });
        facets.figure(
                        title,
                        caption,
                        x,
                        y,
                        scale,
                        (point, name) -> List.of(new Figure.Series(
                                name,
                                results.method(point.row(0)).isSampled() ? Figure.Style.MARKERS : Figure.Style.LINE,
                                curves.getOrDefault(point.row(0), List.of()))))
                .ifPresent(figures::add);
    }

    /** Monte Carlo's if there is one, and then the largest that a browser can turn smoothly. */
    private void addConformation() throws IOException {
        Optional<Integer> chosen = StoredRows.of(results, snapshot, Table.STRUCTURE).points().stream()
                .filter(point -> results.number(Measure.MONOMERS, point) <= MOST_SPHERES)
                .max(Comparator.<Integer, Boolean>comparing(
                                point -> results.method(point).samplesConformations())
                        .thenComparingDouble(point -> results.number(Measure.MONOMERS, point)));
        if (chosen.isEmpty()) {
            return;
        }
        Conformations found = Conformations.read(snapshot, results, chosen.get(), frame -> frame == 0);
        for (double[][] at : found.frames().first().stream().toList()) {
            List<List<Float>> spheres = IntStream.range(0, at.length)
                    .mapToObj(k -> List.of(
                            (float) at[k][0],
                            (float) at[k][1],
                            (float) at[k][2],
                            (float) found.beads().get(k).diameter() / 2))
                    .toList();
            figures.add(new Figure(
                    "One conformation",
                    found.origin()
                            + ". Drag to turn it. The colour runs from the first monomer, which is dark, to the last.",
                    Figure.Axis.linear(""),
                    Figure.Axis.linear(""),
                    List.of(new Figure.Spheres(
                            new Labels(results, List.of(chosen.get()), List.of()).common(), spheres, found.bonds()))));
        }
    }
}
