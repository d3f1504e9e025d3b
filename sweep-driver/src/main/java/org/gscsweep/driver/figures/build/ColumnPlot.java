package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.figures.build.PlotRequest.Spacing;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Quantities;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** Makes the curves of {@code gsc plot}. */
final class ColumnPlot {

    private static final int MOST_CURVES = 14;
    private static final int MOST_CATEGORIES = 40;
    private static final String WARNING = Measure.WARNING.column().name();
    private static final String THEORY_ERROR = Measure.THEORY_ERROR.column().name();
    private static final String SOLVED_BY = Measure.SOLVED_BY.column().name();
    private static final String METHOD = Parameter.METHOD.column();
    private static final String SEED = Parameter.SEED.column();

    private final PlotRequest request;
    private final PlotSource source;
    private final Consumer<String> notices;
    private final String x;
    private final String y;
    private final PlotRequest.Axis xAxis;
    private final PlotRequest.Axis yAxis;
    private final boolean isKratky;
    private final boolean overText;
    private final String error;
    private final List<String> by;
    private boolean mixesMethods;
    private boolean hasTwoTheories;

    private ColumnPlot(PlotRequest request, PlotSource source, Consumer<String> notices) {
        this.request = request;
        this.source = source;
        this.notices = notices;
        x = source.require("--x", request.x().text()).name();
        y = numeric("--y", request.y().text());
        overText = source.require("--x", x).type() == ValueType.TEXT;
        by = request.by().stream()
                .map(name -> source.require("--by", name).name())
                .toList();
        error = request.error() != null ? numeric("--error", request.error()) : Quantities.errorColumn(y, "error");
        isKratky = source.name().equals(Table.FORM_FACTOR.label())
                && source.columnsIn(x).contains("q")
                && source.columnsIn(y).containsAll(List.of("q", "p"));
        Spacing usual = request.fit() == FittedLaw.POWER
                ? Spacing.LOG
                : isKratky || request.fit() == FittedLaw.LINE ? Spacing.LINEAR : Spacing.AUTO;
        xAxis = request.x().spacedByDefault(usual);
        yAxis = request.y().spacedByDefault(usual);
        if (request.fit() != null && (overText || xAxis.spacing() != usual || yAxis.spacing() != usual)) {
            throw new BadInputException(
                    "--fit power draws on log axes, and --fit line on linear ones, of numbers; leave out the scales, or choose the other fit");
        }
    }

    private String numeric(String option, String name) {
        Column column = source.require(option, name);
        if (column.type() == ValueType.TEXT) {
            throw new BadInputException(option + " `" + column.name() + "` is text, and must be a number");
        }
        return column.name();
    }

    static Figure of(
            PlotRequest request, PlotSource source, Queries queries, Snapshot snapshot, Consumer<String> notices)
            throws IOException {
        ColumnPlot plot = new ColumnPlot(request, source, notices);
        return plot.figure(plot.drawable(
                plot.framed(PlotRows.select(queries, snapshot, plot.source, plot.neededColumns(), request.where()))));
    }

    private List<String> neededColumns() {
        return Stream.of(
                        List.of(
                                x,
                                y,
                                error,
                                WARNING,
                                THEORY_ERROR,
                                theoryErrorColumn(),
                                SOLVED_BY,
                                Measure.RG2.column().name(),
                                Parameter.ARM_LENGTH.column(),
                                Parameter.SEQUENCE_ORDER.column()),
                        by,
                        source.keys())
                .flatMap(List::stream)
                .distinct()
                .filter(name -> source.find(name).isPresent())
                .toList();
    }

    /** A Kratky plot rises without end at large q, which would flatten its peak. */
    private PlotRows framed(PlotRows all) {
        return isKratky && Double.isInfinite(xAxis.range().most())
                ? all.filter(row -> all.number(row, "q")
                                * Math.sqrt(all.number(row, Measure.RG2.column().name()))
                        <= OutputFigures.KRATKY_END)
                : all;
    }

    private PlotRows drawable(PlotRows all) {
        PlotRows rows = all.filter(
                row -> hasPlace(all.value(row, x), xAxis.spacing()) && hasPlace(all.value(row, y), yAxis.spacing()));
        String lacking = " no `" + x + "` or no `" + y + "`"
                + (xAxis.spacing() == Spacing.LOG || yAxis.spacing() == Spacing.LOG ? " that a log axis can show" : "");
        if (rows.rows().isEmpty()) {
            throw new BadInputException("there is nothing to draw: "
                    + (all.rows().isEmpty()
                            ? "`" + source.name() + "` has no rows" + (request.where() == null ? "" : " for --where")
                            : "every row has" + lacking));
        }
        if (rows.rows().size() < all.rows().size()) {
            notices.accept("left out "
                    + NumberText.count(all.rows().size() - rows.rows().size(), "row") + " with" + lacking);
        }
        PlotRows warned = rows.filter(row -> rows.value(row, WARNING) != null);
        if (source.name().equals(Table.CONFORMATIONS.label())
                && rows.distinct(METHOD).stream()
                        .anyMatch(name -> Methods.named(String.valueOf(name)).isEquilibriumTheory())) {
            notices.accept("a theory's `conformations` are " + Table.GAUSSIAN_DRAWS);
        }
        if (!warned.rows().isEmpty()) {
            notices.accept(Warnings.parse(warned.distinct(WARNING).stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(",")))
                    .explained("warnings apply to "
                            + NumberText.count(warned.rows().size(), "row")
                            + " of the figure, which have hollow markers"));
        }
        return rows;
    }

    private static boolean hasPlace(@Nullable Object value, Spacing spacing) {
        return value instanceof Number number ? spacing != Spacing.LOG || number.doubleValue() > 0 : value != null;
    }

    private Figure figure(PlotRows rows) {
        String across = Objects.requireNonNullElseGet(request.x().label(), () -> rows.title(source, x));
        String up = Objects.requireNonNullElseGet(request.y().label(), () -> rows.title(source, y));
        List<PlotRows> groups = rows.groupedBy(by);
        hasTwoTheories = rows.distinct(METHOD).stream()
                        .filter(name -> !Methods.named(String.valueOf(name)).isSampled())
                        .count()
                > 1;
        List<PlotRows> places = overText ? rows.groupedBy(List.of(x)) : List.of();
        if (groups.size() > MOST_CURVES || places.size() > MOST_CATEGORIES) {
            throw new BadInputException((groups.size() > MOST_CURVES
                            ? "--by makes " + groups.size() + " curves, and " + MOST_CURVES
                            : "--x has " + places.size() + " names, and " + MOST_CATEGORIES)
                    + " is as many as can be read; choose fewer with --where");
        }
        List<@Nullable Object> categories = places.stream()
                .<@Nullable Object>map(place -> place.distinct(x).get(0))
                .toList();
        Set<String> unjoined = new LinkedHashSet<>();
        if (overText && !request.measured().isEmpty()) {
            throw new BadInputException("--data needs an --x that is a number");
        }
        List<Figure.Series> series = Stream.concat(
                        groups.stream()
                                .flatMap(this::theoryAndSamples)
                                .flatMap(group -> series(group, categories, unjoined).stream()
                                        .map(each -> inItsSystem(each, group))
                                        .flatMap(each -> fitted(each, group).stream())),
                        request.measured().stream().map(this::drawable))
                .toList();
        if (mixesMethods) {
            notices.accept("the markers beside a theory's line are Monte Carlo; --by method names them in the legend");
        }
        if (!unjoined.isEmpty()) {
            notices.accept("drawn as markers, since the rows also differ in " + String.join(", ", unjoined));
        }
        List<Sample> all = series.stream()
                .flatMap(each -> each.samples().stream())
                .filter(each -> xAxis.range().holds(each.x()))
                .toList();
        if (all.stream().noneMatch(each -> yAxis.range().holds(each.y()))) {
            throw new BadInputException("there is nothing to draw within the limits of the axes");
        }
        List<String> ofSystem =
                by.stream().filter(column -> !column.equals(METHOD)).toList();
        boolean ordered =
                ofSystem.size() == 1 && source.require("--by", ofSystem.get(0)).type() != ValueType.TEXT;
        return new Figure(
                request.title(),
                "",
                overText
                        ? new Figure.Axis(
                                Objects.requireNonNullElse(request.x().label(), ""),
                                false,
                                distinctLabels(places),
                                Figure.Range.OPEN)
                        : axis(across, xAxis, all.stream().map(Sample::x).toList()),
                axis(up, yAxis, all.stream().map(Sample::y).toList()),
                List.of(new Figure.Curves("", series, ordered)));
    }

    /** One system has one colour, whatever the method. Beside a better theory, the paper's is dashed. */
    private Figure.Series inItsSystem(Figure.Series series, PlotRows curve) {
        boolean isDashed = hasTwoTheories
                && by.contains(METHOD)
                && series.style() == Figure.Style.LINE
                && Methods.named(curve.label(METHOD)).swelling().caveat().isPresent();
        return new Figure.Series(
                series.name(),
                isDashed ? Figure.Style.DASHED : series.style(),
                series.samples(),
                name(curve, by.stream().filter(column -> !column.equals(METHOD)).toList()));
    }

    private List<Figure.Series> fitted(Figure.Series series, PlotRows curve) {
        FittedLaw law = request.fit();
        if (law == null) {
            return List.of(series);
        }
        if (curve.varies(SOLVED_BY)) {
            throw new BadInputException(
                    "some rows of one curve are sampled and others are not, so a line through them would measure the gap between two methods; use `gsc fit`, or add --by solved_by");
        }
        return law.through(new Figure.Series(
                series.name(),
                series.style(),
                series.samples().stream()
                        .filter(each -> xAxis.range().holds(each.x()))
                        .toList(),
                series.system()));
    }

    private Figure.Series drawable(Figure.Series measured) {
        List<Sample> kept = measured.samples().stream()
                .filter(each -> hasPlace(each.x(), xAxis.spacing()) && hasPlace(each.y(), yAxis.spacing()))
                .toList();
        if (kept.size() < measured.samples().size()) {
            notices.accept("left out " + NumberText.count(measured.samples().size() - kept.size(), "measured point")
                    + " that a log axis cannot show");
        }
        return new Figure.Series(measured.name(), measured.style(), kept, measured.system());
    }

    /** Monte Carlo needs no --by of its own: it is the markers of its theory's colour. */
    private Stream<PlotRows> theoryAndSamples(PlotRows curve) {
        String method = Parameter.METHOD.column();
        Predicate<@Nullable Object[]> isSampled =
                row -> Methods.named(String.valueOf(curve.value(row, method))).isSampled();
        PlotRows sampled = curve.filter(isSampled);
        if (x.equals(method)
                || sampled.rows().isEmpty()
                || sampled.rows().size() == curve.rows().size()) {
            return Stream.of(curve);
        }
        mixesMethods = true;
        return Stream.of(curve.filter(isSampled.negate()), sampled);
    }

    /** Long names that are cut short may come out alike. */
    private List<String> distinctLabels(List<PlotRows> places) {
        List<String> labels = places.stream().map(place -> place.label(x)).toList();
        return IntStream.range(0, labels.size())
                .mapToObj(k ->
                        labels.get(k) + (Collections.frequency(labels, labels.get(k)) > 1 ? " (" + (k + 1) + ")" : ""))
                .toList();
    }

    private List<Figure.Series> series(PlotRows curve, List<@Nullable Object> categories, Set<String> unjoined) {
        List<String> differing = DifferingKeys.in(curve, source, x);
        boolean ofTrees = differing.remove(Parameter.REALISATION.column());
        boolean pooled = differing.equals(List.of(SEED))
                && curve.rows().stream()
                        .allMatch(row -> curve.number(row, error) > 0 || curve.value(row, SOLVED_BY) != null);
        differing.remove(SEED);
        boolean swept = DifferingKeys.isSwept(source, x) || overText;
        // Each name may have conditions of its own, as long as it has one marker.
        boolean isOneToAName =
                overText && curve.distinct(x).size() == curve.rows().size();
        if (swept
                && !isOneToAName
                && differing.stream().anyMatch(key -> !DifferingKeys.isMoleculeAlong(key, source, x))) {
            throw new BadInputException("the rows of one curve also differ in " + String.join(", ", differing)
                    + ", so they cannot be joined; add --by "
                    + String.join(
                            ",", Stream.concat(by.stream(), differing.stream()).toList()) + ", or fix "
                    + (differing.size() == 1 ? "it" : "them") + " with --where");
        }
        unjoined.addAll(differing);
        Map<Double, Map<Double, List<Sample>>> byPlace = new TreeMap<>();
        for (@Nullable Object[] row : curve.rows()) {
            double place = overText ? categories.indexOf(curve.value(row, x)) : curve.number(row, x);
            double tree = ofTrees ? curve.number(row, Parameter.REALISATION.column()) : 0;
            byPlace.computeIfAbsent(place, first -> new TreeMap<>())
                    .computeIfAbsent(tree, first -> new ArrayList<>())
                    .add(new Sample(
                            place,
                            curve.number(row, y),
                            isTheorysOwnError(curve, row) ? Double.NaN : curve.number(row, error),
                            isTheorysOwnError(curve, row) ? curve.number(row, error) : systematic(curve, row),
                            curve.value(row, WARNING) != null));
        }
        List<Sample> samples = new ArrayList<>();
        for (Map<Double, List<Sample>> trees : byPlace.values()) {
            List<Sample> here = trees.values().stream()
                    .flatMap(runs -> pooled ? overSeeds(runs) : runs.stream())
                    .toList();
            samples.addAll(ofTrees && differing.isEmpty() ? List.of(Sample.ofTrees(here)) : here);
        }
        boolean sampled = curve.distinct(Parameter.METHOD.column()).stream()
                .anyMatch(name -> Methods.named(String.valueOf(name)).isSampled());
        boolean joined = swept
                && !overText
                && differing.isEmpty()
                && !sampled
                && samples.size() == byPlace.size()
                && samples.size() > 1;
        if (joined && curve.rows().stream().anyMatch(row -> curve.value(row, SOLVED_BY) != null)) {
            return Figure.Series.of(name(curve, by), samples);
        }
        return List.of(new Figure.Series(name(curve, by), joined ? Figure.Style.LINE : Figure.Style.MARKERS, samples));
    }

    /** Where {@code auto} samples nothing, every seed gives the same. */
    private static Stream<Sample> overSeeds(List<Sample> runs) {
        return runs.get(0).isStatistical()
                ? Stream.of(Sample.pooled(runs))
                : runs.stream().distinct();
    }

    /** A theory's efficiency has its error in the sampler's column, but no pooling of seeds makes it smaller. */
    private boolean isTheorysOwnError(PlotRows curve, @Nullable Object[] row) {
        return error.equals(Measure.FRET_EFFICIENCY_ERROR.column().name()) && curve.value(row, THEORY_ERROR) != null;
    }

    /** Only the sizes of a point have a theory's error, and an analysis has a column for its own. */
    private double systematic(PlotRows curve, @Nullable Object[] row) {
        if (!source.name().equals(Table.POINTS.label())) {
            return curve.number(row, theoryErrorColumn());
        }
        return Arrays.stream(Measure.values())
                .filter(measure -> measure.column().name().equals(y))
                .mapToDouble(measure ->
                        measure.shareOfTheoryError() * curve.number(row, THEORY_ERROR) * curve.number(row, y))
                .findFirst()
                .orElse(Double.NaN);
    }

    private String theoryErrorColumn() {
        return Quantities.errorColumn(y, THEORY_ERROR);
    }

    private String name(PlotRows curve, List<String> by) {
        return by.stream()
                .filter(column -> !curve.label(column).isEmpty())
                .map(column -> curve.value(curve.rows().get(0), column) instanceof Number
                        ? Quantities.symbol(column) + " = " + curve.label(column)
                                + curve.unit(source.name(), column)
                                        .filter(unit -> !unit.equals("kT"))
                                        .map(unit -> " " + unit)
                                        .orElse("")
                        : curve.label(column))
                .reduce((first, second) -> first + ", " + second)
                .orElse(
                        by.isEmpty()
                                ? request.measured().isEmpty() ? Quantities.symbol(y) : "model"
                                : "no " + by.get(0));
    }

    private static Figure.Axis axis(String name, PlotRequest.Axis given, List<Double> values) {
        boolean fitsALog =
                given.range().least() > 0 || Double.isInfinite(given.range().least());
        if (given.spacing() == Spacing.LOG && !fitsALog) {
            throw new BadInputException("a log axis cannot start at 0 or below");
        }
        boolean logarithmic = given.spacing() == Spacing.AUTO
                ? fitsALog && Figure.Axis.suiting(name, values).logarithmic()
                : given.spacing() == Spacing.LOG;
        return new Figure.Axis(name, logarithmic, List.of(), given.range());
    }
}
