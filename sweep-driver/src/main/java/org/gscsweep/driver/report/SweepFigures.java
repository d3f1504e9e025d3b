package org.gscsweep.driver.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ExponentTrend;
import org.gscsweep.driver.analysis.Group;
import org.gscsweep.driver.analysis.LineFit;
import org.gscsweep.driver.analysis.PointCloud;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.Transitions;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.method.Method;
import org.gscsweep.driver.method.Swelling;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.report.Figure.Series;
import org.gscsweep.driver.report.Figure.Style;
import org.gscsweep.driver.table.Measure;

/** The curves that the {@code points} table gives, along whichever axes were swept. */
final class SweepFigures {
    static final String RG2 = "⟨Rg²⟩";
    private static final String MONOMERS = "monomers N";
    private static final int FEWEST_FOR_A_CURVE = 3;
    private static final int MOST_BARS = 30;

    private final PointCloud cloud;
    private final List<Figure> figures = new ArrayList<>();

    private SweepFigures(PointCloud cloud) {
        this.cloud = cloud;
    }

    static List<Figure> of(PointCloud cloud) {
        SweepFigures sweep = new SweepFigures(cloud);
        sweep.addSizes();
        sweep.addCollapse();
        sweep.addOtherAxes();
        sweep.addBars();
        return sweep.figures;
    }

    private void add(Optional<Figure> figure) {
        figure.ifPresent(figures::add);
    }

    private void addSizes() {
        Facets facets = new Facets(cloud, Axes.SIZE, 2);
        add(facets.figure(
                "Size against N", "Lines are fits of b²N^(2ν).", MONOMERS, RG2, Scale.LOG_LOG, (group, name) -> {
                    List<Sample> sizes = sizes(group);
                    LineFit line = LineFit.powerLaw(sizes);
                    List<Sample> fitted = List.of(sizes.get(0), sizes.get(sizes.size() - 1)).stream()
                            .map(end ->
                                    new Sample(end.x(), Math.exp(line.intercept() + line.slope() * Math.log(end.x()))))
                            .toList();
                    String label = name
                            + (sizes.get(0).isStatistical() ? " (Monte Carlo ν = " : " (ν = ")
                            + NumberText.rounded(line.slope() / 2, 4)
                            + (ExponentTrend.of(group, sizes).straddlesTheCollapse() ? ", near the collapse)" : ")");
                    return List.of(new Series(label, Style.MARKERS, sizes), new Series(label, Style.DASHED, fitted));
                }));
        List<Swelling> laws =
                cloud.methods().stream().map(Method::swelling).distinct().toList();

        Map<String, Double> guides = new TreeMap<>();
        Stream.concat(laws.stream(), Stream.of(Swelling.REAL))
                .forEach(law -> guides.put(NumberText.rounded(law.exponent(), 3), law.exponent()));
        add(new Facets(cloud, Axes.SIZE, FEWEST_FOR_A_CURVE)
                .figure(
                        "Local exponent",
                        "Between neighbouring sizes. The guides are the limits in good solvent.",
                        MONOMERS,
                        "ν",
                        Scale.LOG_X,
                        (group, name) -> curve(
                                name, ExponentTrend.of(group, sizes(group)).local()))
                .map(figure -> figure.withGuides(guides)));
    }

    private static List<Sample> sizes(Group group) {
        return Sample.of(group, k -> group.number(Measure.MONOMERS, k), Measure.RG2);
    }

    private void addCollapse() {
        if (cloud.distinct(Parameter.U0).size() < FEWEST_FOR_A_CURVE) {
            return;
        }
        Facets scans = new Facets(cloud, List.of(Parameter.U0), FEWEST_FOR_A_CURVE);
        add(scans.figure("Size against u0", "", "u0", RG2, Scale.SUITING, along(Parameter.U0, Measure.RG2)));
        add(scans.figure("Energy against u0", "", "u0", "energy / N", Scale.LINEAR, perMonomer(Measure.ENERGY)));
        add(scans.figure(
                "Energy slope",
                "The exact derivative. The theta point is where it falls fastest.",
                "u0",
                "de_du0 / N",
                Scale.LINEAR,
                perMonomer(Measure.DE_DU0)));
        Facets families = new Facets(cloud, Transitions.SIZE_AND_U0, 2 * FEWEST_FOR_A_CURVE);
        add(families.figure(
                "Theta point against N",
                "",
                MONOMERS,
                "theta_u0",
                Scale.LOG_X,
                (group, name) -> curveOfTwoOrMore(
                        name,
                        Transitions.bySize(group).thetas().stream()
                                .map(t -> new Sample(t.x(), t.y()))
                                .toList())));
        add(families.figure(
                "Sharpening with N",
                "The full width of the curvature's peak at half its height.",
                MONOMERS,
                "width in u0",
                Scale.LOG_LOG,
                (group, name) ->
                        curveOfTwoOrMore(name, Transitions.bySize(group).widths())));
    }

    private void addOtherAxes() {
        for (Parameter axis : Parameter.values()) {
            boolean shownAlready = axis == Parameter.U0 || Axes.SIZE.contains(axis) || Axes.POOLED.contains(axis);
            if (!shownAlready
                    && axis.type() != ValueType.TEXT
                    && cloud.distinct(axis).size() >= FEWEST_FOR_A_CURVE) {
                // Stars are compared at one arm length as often as at one n.
                List<Parameter> free = axis == Parameter.F ? List.of(Parameter.F, Parameter.N) : List.of(axis);
                Optional<Figure> figure = otherAxis(axis, List.of(axis));
                add(figure.isPresent() || free.size() == 1 ? figure : otherAxis(axis, free));
            }
        }
    }

    private Optional<Figure> otherAxis(Parameter axis, List<Parameter> free) {
        BiFunction<Group, String, List<Series>> draw = along(axis, Measure.RG2);
        return new Facets(cloud, free, FEWEST_FOR_A_CURVE)
                .figure(
                        "Size against " + axis.column(),
                        "",
                        axis.column(),
                        RG2,
                        Scale.SUITING,
                        (group, name) -> group.splitBy(List.of(axis)).size()
                                        == group.splitBy(free).size()
                                ? draw.apply(group, name)
                                : List.of());
    }

    /** For sweeps over things that have no order, such as sequences, and for any that gave no curve. */
    private void addBars() {
        boolean unordered = Arrays.stream(Parameter.values())
                .anyMatch(
                        p -> p.type() == ValueType.TEXT && cloud.distinct(p).size() > 3 && p != Parameter.ARCHITECTURE);
        if (cloud.size() == 0 || !(figures.isEmpty() || unordered)) {
            return;
        }
        List<Group> points = Thinning.evenly(cloud.groupsAlong(Axes.POOLED), MOST_BARS);
        Labels labels =
                new Labels(cloud, points.stream().map(point -> point.row(0)).toList(), Axes.POOLED);
        Figure.Bars bars = new Figure.Bars(
                labels.common(),
                points.stream().map(point -> labels.own(point.row(0))).toList(),
                points.stream()
                        .map(point ->
                                Sample.of(point, k -> 0, Measure.RG2).get(0).y())
                        .toList());
        String caption = points.size() == MOST_BARS ? "At most " + MOST_BARS + " points are shown, evenly chosen." : "";
        figures.add(new Figure(
                "Size of each polymer", caption, Figure.Axis.linear(RG2), Figure.Axis.linear(""), List.of(bars)));
    }

    private static BiFunction<Group, String, List<Series>> along(Parameter axis, Measure measure) {
        return (group, name) -> curve(name, Sample.of(group, k -> group.number(axis, k), measure));
    }

    private static BiFunction<Group, String, List<Series>> perMonomer(Measure measure) {
        return (group, name) -> {
            double n = group.number(Measure.MONOMERS, 0);
            return curve(
                    name,
                    Sample.of(group, k -> group.number(Parameter.U0, k), measure).stream()
                            .map(sample -> new Sample(sample.x(), sample.y() / n, sample.error() / n))
                            .toList());
        };
    }

    private static List<Series> curveOfTwoOrMore(String name, List<Sample> samples) {
        return samples.size() < 2 ? List.of() : curve(name, samples);
    }

    /** Statistical values are markers with error bars, and the theory's are a line. */
    private static List<Series> curve(String name, List<Sample> samples) {
        boolean statistical = !samples.isEmpty() && samples.get(0).isStatistical();
        return List.of(new Series(name, statistical ? Style.MARKERS : Style.LINE, samples));
    }
}
