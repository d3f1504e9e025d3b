package org.gscsweep.driver.figures.report;

import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.Branching;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.Deviations;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.analysis.StatusCounts;
import org.gscsweep.driver.analysis.SwellingFits;
import org.gscsweep.driver.analysis.Transitions;
import org.gscsweep.driver.analysis.Viscosities;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.figures.build.SuitedFigures;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RunField;
import org.gscsweep.driver.store.RunLog;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The page: figures first, then the numbers behind them, the failures and the runs. */
public final class Report {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int MOST_ROWS = 300;
    private static final int MOST_RUNS = 20;
    // Fewer values of u0 were not meant to find a transition.
    private static final int FEWEST_IN_A_SCAN = 6;
    private static final int LONGEST_SPEC = 20_000;

    private final Html tables = new Html();

    private Report() {}

    public static String page(String title, Snapshot snapshot) throws IOException {
        Measure[] measures = Stream.of(Transitions.measures(), Deviations.measures(), new Measure[] {
                    Measure.RE2, Measure.NU_APPARENT, Measure.EXTENSION
                })
                .flatMap(Arrays::stream)
                .toArray(Measure[]::new);
        ConvergedPoints results = ConvergedPoints.load(snapshot, measures);
        List<Figure> figures = new ArrayList<>();
        // No figure mixes two models, and where its units do not tell which it shows, its title does.
        for (Model model : results.models()) {
            boolean hasTwin = results.models().stream()
                            .filter(other -> other.units().equals(model.units()))
                            .count()
                    > 1;
            SuitedFigures.of(
                            results.models().size() == 1 ? results : ConvergedPoints.load(snapshot, model, measures),
                            snapshot)
                    .forEach(figure ->
                            figures.add(hasTwin ? figure.titled(figure.title() + ", " + model.name()) : figure));
        }

        Viscosities viscosities = Viscosities.in(snapshot);
        Report report = new Report();
        figures.replaceAll(report::withLoneBarsAsATable);
        figures.removeIf(figure -> figure.panels().isEmpty());
        report.addFailures(StatusCounts.of(snapshot, MOST_ROWS));
        report.addWarnings(results);
        report.add(theoriesIn(results) + " against Monte Carlo", Deviations.of(results));
        report.add("Swelling exponents", new SwellingFits(results, viscosities, SwellingFits.Window.ALL).overall());
        report.add("Transitions", Transitions.ofEachScan(results, FEWEST_IN_A_SCAN));
        report.add("Transitions across sizes", Transitions.acrossSizes(results));
        report.add("Branching ratios", new Branching(results, viscosities, Branching.BRIEFLY).findings(MOST_ROWS + 1));
        report.addRuns(RunLog.read(snapshot));

        String summary = NumberText.count(results.size(), "converged point")
                + (results.unconverged() == 0
                        ? "."
                        : "; " + NumberText.count(results.unconverged())
                                + " failed or did not converge, and are listed below the figures.")
                + (results.warnings().isEmpty()
                        ? ""
                        : " Warnings (" + results.warnings().text() + ") apply to "
                                + NumberText.count(results.warned().count(), "point")
                                + ", which the figures include; they are listed below.");
        Html caveats = new Html();
        results.methods().stream()
                .flatMap(method -> method.swelling().caveat().stream())
                .distinct()
                .forEach(caveat -> caveats.element("p", "Note: " + caveat + "."));
        Map<String, String> slots = Map.of(
                "caveats",
                caveats.toString(),
                "title",
                Html.escape(title),
                "summary",
                Html.escape(summary
                        + results.models().stream()
                                .map(model -> " For " + model.name() + ", lengths are in "
                                        + model.units().length() + " and energies in "
                                        + model.units().energy() + ".")
                                .collect(Collectors.joining())),
                "tables",
                report.tables.toString(),
                "figures",
                // Inside a script element, a user's text could otherwise start a tag or a comment.
                JsonWriter.string(figures.stream().map(FigureJson::of).toList()).replace("<", "\\u003c"),
                "library",
                resource(ECHARTS),
                "script",
                resource("report.js"));
        // One pass, so that a slot's name in a user's text is never filled in.
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
    }

    /** One bar compares nothing, so its number is better read from a table. */
    private Figure withLoneBarsAsATable(Figure figure) {
        List<Figure.Panel> drawn = new ArrayList<>();
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Figure.Panel panel : figure.panels()) {
            if (panel instanceof Figure.Bars bars && bars.bars().size() == 1) {
                Figure.Bar bar = bars.bars().get(0);
                rows.add(new Object[] {bar.name(), bars.label(), bar.text()});
            } else {
                drawn.add(panel);
            }
        }
        if (!rows.isEmpty()) {
            tables.element("h2", figure.title());
            // The axis of a bar that is on another scale than its value would misname that value.
            boolean isScaled = figure.panels().stream()
                    .anyMatch(panel -> panel instanceof Figure.Bars bars
                            && bars.bars().stream()
                                    .anyMatch(bar -> !bar.length().equals(bar.value())));
            tables.table(
                    List.of("name", "point", isScaled ? "value" : figure.x().name()), rows.stream());
        }
        return new Figure(figure.title(), figure.caption(), figure.x(), figure.y(), drawn, figure.guides());
    }

    private void add(String heading, Findings findings) {
        if (findings.size() > 0) {
            tables.element("h2", heading);
            tables.table(findings.brief().columnNames(), findings.brief().rows().limit(MOST_ROWS));
            noteMoreRows(findings.size());
            findings.notes().forEach(note -> tables.element("p", "Note: " + note + "."));
        }
    }

    private static String theoriesIn(ConvergedPoints results) {
        return results.methods().stream()
                .filter(method -> method.givesEquilibria() && !method.isSampled())
                .map(method -> method.name().toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(" and "));
    }

    private void addWarnings(ConvergedPoints results) {
        if (!results.warnings().isEmpty()) {
            tables.element("h2", "Warnings");
            tables.table(
                    List.of("warning", "point"),
                    results.warned().limit(MOST_ROWS).mapToObj(row -> new Object[] {
                        results.warnings(row).text(),
                        Point.describe(parameter -> results.value(parameter, row))
                                + (Axes.isNoteworthy(results, Parameter.CALIBRATION)
                                                && results.value(Parameter.CALIBRATION, row) instanceof String name
                                        ? " calibration=" + name
                                        : "")
                    }));
            noteMoreRows(results.warned().count());
            results.warnings().explanations().forEach(line -> tables.element("p", line + "."));
        }
    }

    private void addFailures(StatusCounts statusCounts) {
        if (statusCounts.unconverged() > 0) {
            tables.element("h2", "Failures");
            tables.table(
                    List.of("status", "point", "message"),
                    statusCounts.failures().stream().map(f -> new Object[] {f.status(), f.point(), f.message()}));
            noteMoreRows(statusCounts.unconverged());
        }
    }

    private void noteMoreRows(long rows) {
        if (rows > MOST_ROWS) {
            tables.element("p", "Only the first " + MOST_ROWS + " rows are shown; the gsc command prints all.");
        }
    }

    private void addRuns(List<Map<RunField, Object>> runs) {
        tables.element("h2", runs.size() > MOST_RUNS ? "The last " + MOST_RUNS + " runs" : "Runs");
        for (Map<RunField, Object> run : runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size())) {
            String overrides = run.containsKey(RunField.OVERRIDES) ? "\n--set:\n" + run.get(RunField.OVERRIDES) : "";
            tables.folded(
                    run.get(RunField.RUN_ID) + ": " + run.get(RunField.NAME) + ", " + run.get(RunField.STATUS)
                            + ", gsc-sweep " + run.get(RunField.VERSION) + " (" + run.get(RunField.GIT_COMMIT) + ")",
                    UserText.abbreviate(String.valueOf(run.get(RunField.SPEC)), LONGEST_SPEC) + overrides);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
