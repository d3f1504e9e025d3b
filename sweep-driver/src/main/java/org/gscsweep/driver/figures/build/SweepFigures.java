package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.ExponentTrend;
import org.gscsweep.driver.analysis.LineFit;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.SwellingFits;
import org.gscsweep.driver.analysis.Transitions;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Figure.Series;
import org.gscsweep.driver.figures.model.Figure.Style;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Swelling;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/** The curves that the {@code points} table gives, along whichever axes were swept. */
final class SweepFigures {

    private static final String MONOMERS = "monomers N";
    private static final int FEWEST_FOR_A_CURVE = 3;

    private final ConvergedPoints results;
    private final AxisNames names;
    private final List<Figure> figures = new ArrayList<>();

    private SweepFigures(ConvergedPoints results) {
        this.results = results;
        names = AxisNames.of(results);
    }

    static List<Figure> of(ConvergedPoints results) {
        SweepFigures sweep = new SweepFigures(results);
        sweep.addExtension();
        sweep.addSizes();
        sweep.addCollapse();
        sweep.addOtherAxes();

        return sweep.figures;
    }

    static List<Figure> ofEnergies(ConvergedPoints results) {
        SweepFigures sweep = new SweepFigures(results);
        sweep.addEnergies();
        return sweep.figures;
    }

    private void add(Optional<Figure> figure) {
        figure.ifPresent(figures::add);
    }

    private void addExtension() {
        if (results.distinct(Parameter.FORCE).size() > 1) {
            add(new Facets(results, List.of(Parameter.FORCE), 2)
                    .figure(
                            "Extension against force",
                            "",
                            names.of(Parameter.FORCE),
                            names.of("extension"),
                            Scale.SUITING,
                            along(Parameter.FORCE, Measure.EXTENSION)));
        }
    }

    private void addSizes() {
        Facets facets = new Facets(results, Axes.SIZE, 2);
        add(facets.figure(
                "Size against N",
                "Lines are fits of b²N^(2ν). An exponent is not asymptotic if it is neither a coil's nor a globule's.",
                MONOMERS,
                names.squaredSize(),
                Scale.LOG_LOG,
                (group, name) -> {
                    List<Sample> sizes = SwellingFits.sizesOf(group);
                    if (sizes.size() < 2) {
                        return List.of(new Series(name, Style.MARKERS, sizes));
                    }
                    LineFit line = LineFit.powerLaw(sizes);
                    String label = name
                            + (sizes.get(0).isStatistical() ? " (Monte Carlo ν = " : " (ν = ")
                            + NumberText.rounded(line.slope() / 2, 4)
                            + (ExponentTrend.of(group, sizes).straddlesTheCollapse() ? ", not asymptotic)" : ")");
                    return List.of(
                            new Series(label, Style.MARKERS, sizes),
                            new Series(label, Style.DASHED, FittedLaw.POWER.ends(line, sizes)));
                }));
        List<Swelling> laws =
                results.methods().stream().map(Method::swelling).distinct().toList();

        Map<String, Double> guides = new TreeMap<>();
        Stream.concat(laws.stream(), Stream.of(Swelling.REAL))
                .forEach(law -> guides.put(NumberText.rounded(law.exponent(), 3), law.exponent()));
        add(new Facets(results, Axes.SIZE, FEWEST_FOR_A_CURVE)
                .figure(
                        "Local exponent",
                        "Between neighbouring sizes. The guides are the limits in good solvent.",
                        MONOMERS,
                        "ν",
                        Scale.LOG_X,
                        (group, name) -> curve(
                                name,
                                ExponentTrend.of(group, SwellingFits.sizesOf(group))
                                        .local()))
                .map(figure -> figure.withGuides(guides)));
    }

    private void addCollapse() {
        if (results.distinct(Parameter.U0).size() < FEWEST_FOR_A_CURVE) {
            return;
        }
        Facets scans = new Facets(results, List.of(Parameter.U0), FEWEST_FOR_A_CURVE);
        add(scans.figure(
                "Size against u0",
                "",
                names.of(Parameter.U0),
                names.squaredSize(),
                Scale.SUITING,
                along(Parameter.U0, Measure.RG2)));
        Facets families = new Facets(results, Transitions.SIZE_AND_U0, 2 * FEWEST_FOR_A_CURVE);
        add(families.figure(
                "Theta point against N",
                "A dashed line leads to the limit at infinite N, with its error.",
                "1/√N",
                names.of("theta_u0"),
                Scale.LINEAR,
                SweepFigures::thetasAndTheirLimit));
        add(families.figure(
                "Sharpening with N",
                "The full width of the curvature's peak at half its height.",
                MONOMERS,
                names.of("width"),
                Scale.LOG_LOG,
                (group, name) ->
                        curveOfTwoOrMore(name, Transitions.bySize(group).widths())));
    }

    private void addEnergies() {
        if (results.distinct(Parameter.U0).size() < FEWEST_FOR_A_CURVE) {
            return;
        }
        Facets scans = new Facets(results, List.of(Parameter.U0), FEWEST_FOR_A_CURVE);
        add(scans.figure(
                "Energy against u0",
                "",
                names.of(Parameter.U0),
                names.perMonomer("energy"),
                Scale.LINEAR,
                perMonomer(Measure.ENERGY)));
        add(scans.figure(
                "Energy slope",
                "The derivative along the minimum. The theta point is where it falls fastest.",
                names.of(Parameter.U0),
                names.perMonomer("de_du0"),
                Scale.LINEAR,
                perMonomer(Measure.DE_DU0)));
    }

    /** Against N^(−1/2), in which it nears its limit along a line. */
    private static List<Series> thetasAndTheirLimit(PointGroup family, String name) {
        Transitions.BySize found = Transitions.bySize(family);
        List<Sample> thetas = found.thetas().stream()
                .map(t ->
                        new Sample(1 / Math.sqrt(t.x()), t.y(), family.method().isSampled() ? t.error() : Double.NaN))
                .toList();
        List<Series> series = new ArrayList<>(curveOfTwoOrMore(name, thetas));
        found.limit()
                .ifPresent(limit -> series.addAll(List.of(
                        new Series(
                                name,
                                Style.DASHED,
                                List.of(
                                        new Sample(0, limit.value()),
                                        new Sample(
                                                thetas.get(thetas.size() - 1).x(),
                                                thetas.get(thetas.size() - 1).y()))),
                        new Series(name, Style.MARKERS, List.of(new Sample(0, limit.value(), limit.error()))))));
        return series;
    }

    private void addOtherAxes() {
        for (Parameter axis : Parameter.values()) {
            boolean shownElsewhere = axis == Parameter.U0 || Axes.SIZE.contains(axis) || Axes.POOLED.contains(axis);
            if (!shownElsewhere
                    && axis.isIdentifying()
                    && axis.type() != ValueType.TEXT
                    && results.distinct(axis).size() >= FEWEST_FOR_A_CURVE) {
                boolean hasLimit = axis == Parameter.DEBYE
                        && IntStream.range(0, results.size()).anyMatch(results::isUnscreened);
                add(new Facets(
                                results,
                                List.of(axis),
                                FEWEST_FOR_A_CURVE,
                                Facets.MOST_PANELS,
                                group -> axis != Parameter.F || results.architecture(group.row(0)) != Architecture.STAR)
                        .figure(
                                "Size against " + axis.column().replace('_', ' '),
                                hasLimit ? "Dashed lines are the unscreened sizes." : "",
                                names.of(axis),
                                names.size(),
                                Scale.SUITING,
                                (group, name) -> withUnscreenedLimit(group, axis, name)));
            }
        }
    }

    private List<Series> withUnscreenedLimit(PointGroup group, Parameter axis, String name) {
        List<Sample> sizes = Sample.of(group, k -> group.number(axis, k), names.sizeMeasure());
        List<Series> series = new ArrayList<>(curve(name, sizes));
        for (Sample limit : Sample.of(
                group,
                k -> axis == Parameter.DEBYE && results.isUnscreened(group.row(k)) ? 0 : Double.NaN,
                names.sizeMeasure())) {
            series.add(new Series(
                    name,
                    Style.DASHED,
                    List.of(
                            new Sample(sizes.get(0).x(), limit.y()),
                            new Sample(sizes.get(sizes.size() - 1).x(), limit.y()))));
        }
        return series;
    }

    private static BiFunction<PointGroup, String, List<Series>> along(Parameter axis, Measure measure) {
        return (group, name) -> curve(name, Sample.of(group, k -> group.number(axis, k), measure));
    }

    private static BiFunction<PointGroup, String, List<Series>> perMonomer(Measure measure) {
        return (group, name) -> {
            double n = group.number(Measure.MONOMERS, 0);
            return curve(
                    name,
                    Sample.of(group, k -> group.number(Parameter.U0, k), measure).stream()
                            .map(sample -> new Sample(
                                    sample.x(), sample.y() / n, sample.error() / n, Double.NaN, sample.isWarned()))
                            .toList());
        };
    }

    private static List<Series> curveOfTwoOrMore(String name, List<Sample> samples) {
        return samples.size() < 2 ? List.of() : curve(name, samples);
    }

    private static List<Series> curve(String name, List<Sample> samples) {
        return Series.of(name, samples);
    }
}
