package org.gscsweep.driver.figures.plot;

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
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.plot.PlotRequest.Spacing;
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
        error = request.error() != null
                ? numeric("--error", request.error())
                : y.replace("theta_u0", "theta") + "_error";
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
        return plot.figure(
                plot.drawable(PlotRows.select(queries, snapshot, plot.source, plot.neededColumns(), request.where())));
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
                                Parameter.ARM_LENGTH.column(),
                                Parameter.SEQUENCE_ORDER.column()),
                        by,
                        source.keys())
                .flatMap(List::stream)
                .distinct()
                .filter(name -> source.find(name).isPresent())
                .toList();
    }

    private PlotRows drawable(PlotRows all) {
        PlotRows rows =
                all.filter(row -> hasPlace(all.value(row, x), request.x().spacing())
                        && hasPlace(all.value(row, y), request.y().spacing()));
        String lacking = " no `" + x + "` or no `" + y + "`"
                + (request.x().spacing() == Spacing.LOG || request.y().spacing() == Spacing.LOG
                        ? " that a log axis can show"
                        : "");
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
                                        .map(each -> inItsSystem(each, group))),
                        request.measured().stream().map(this::drawable))
                .toList();
        if (mixesMethods) {
            notices.accept("the markers beside a theory's line are Monte Carlo; --by method names them in the legend");
        }
        if (!unjoined.isEmpty()) {
            notices.accept("drawn as markers, since the rows also differ in " + String.join(", ", unjoined));
        }
        List<Sample> all =
                series.stream().flatMap(each -> each.samples().stream()).toList();
        List<String> ofSystem =
                by.stream().filter(column -> !column.equals(METHOD)).toList();
        boolean ordered =
                ofSystem.size() == 1 && source.require("--by", ofSystem.get(0)).type() != ValueType.TEXT;
        return new Figure(
                request.title(),
                "",
                overText
                        ? new Figure.Axis(
                                Objects.requireNonNullElse(request.x().label(), ""), false, distinctLabels(places))
                        : axis(
                                across,
                                request.x().spacing(),
                                all.stream().map(Sample::x).toList()),
                axis(up, request.y().spacing(), all.stream().map(Sample::y).toList()),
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

    private Figure.Series drawable(Figure.Series measured) {
        List<Sample> kept = measured.samples().stream()
                .filter(each -> hasPlace(each.x(), request.x().spacing())
                        && hasPlace(each.y(), request.y().spacing()))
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
        List<String> differing = Unnamed.in(curve, source, x);
        boolean pooled = differing.equals(List.of(SEED))
                && curve.rows().stream()
                        .allMatch(row -> curve.number(row, error) > 0 || curve.value(row, SOLVED_BY) != null);
        differing.remove(SEED);
        boolean swept = Unnamed.isSwept(source, x) || overText;
        // Each name may have conditions of its own, as long as it has one marker.
        boolean isOneToAName =
                overText && curve.distinct(x).size() == curve.rows().size();
        if (swept && !isOneToAName && differing.stream().anyMatch(key -> !Unnamed.isMoleculeAlong(key, source, x))) {
            throw new BadInputException("the rows of one curve also differ in " + String.join(", ", differing)
                    + ", so they cannot be joined; add --by "
                    + String.join(
                            ",", Stream.concat(by.stream(), differing.stream()).toList()) + ", or fix "
                    + (differing.size() == 1 ? "it" : "them") + " with --where");
        }
        unjoined.addAll(differing);
        Map<Double, List<Sample>> byPlace = new TreeMap<>();
        for (@Nullable Object[] row : curve.rows()) {
            double place = overText ? categories.indexOf(curve.value(row, x)) : curve.number(row, x);
            byPlace.computeIfAbsent(place, first -> new ArrayList<>())
                    .add(new Sample(
                            place,
                            curve.number(row, y),
                            isTheorysOwnError(curve, row) ? Double.NaN : curve.number(row, error),
                            isTheorysOwnError(curve, row) ? curve.number(row, error) : systematic(curve, row),
                            curve.value(row, WARNING) != null));
        }
        List<Sample> samples = byPlace.values().stream()
                .flatMap(runs -> !pooled
                        ? runs.stream()
                        : runs.get(0).isStatistical()
                                ? Stream.of(Sample.pooled(runs))
                                : runs.stream().distinct())
                .toList();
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

    /** Only the sizes of a point have one, and an analysis has a column for its own. */
    /** A theory's efficiency has its error in the sampler's column, but no pooling of seeds makes it smaller. */
    private boolean isTheorysOwnError(PlotRows curve, @Nullable Object[] row) {
        return error.equals(Measure.FRET_EFFICIENCY_ERROR.column().name()) && curve.value(row, THEORY_ERROR) != null;
    }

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
        return y.replace("theta_u0", "theta") + "_" + THEORY_ERROR;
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
                .orElse(by.isEmpty() ? request.measured().isEmpty() ? y : "model" : "no " + by.get(0));
    }

    private static Figure.Axis axis(String name, Spacing spacing, List<Double> values) {
        return spacing == Spacing.AUTO
                ? Figure.Axis.suiting(name, values)
                : new Figure.Axis(name, spacing == Spacing.LOG);
    }
}
