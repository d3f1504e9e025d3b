package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;

/**
 * Deals the curves along an axis into panels. A few curves share one panel. Of many, each panel takes those that
 * differ in one more parameter, and both are thinned to what a reader can take in.
 */
final class Facets {
    static final int MOST_CURVES = 10;
    static final int MOST_PANELS = 24;

    private final ConvergedPoints results;
    private final List<Parameter> free;
    private final List<List<PointGroup>> panels;
    private final int curves;

    /** Only groups with at least {@code fewest} values along the axis are curves, and none that refinement made. */
    Facets(ConvergedPoints results, List<Parameter> axis, int fewest) {
        this(results, axis, fewest, MOST_PANELS, group -> true);
    }

    /** With no axis, each point is a curve. */
    Facets(ConvergedPoints results, List<Parameter> axis, int fewest, int mostPanels, Predicate<PointGroup> wanted) {
        this.results = results;
        free = Axes.join(axis, Axes.POOLED);
        List<Parameter> legend = Axes.join(legendParameters(), methodParameters());
        List<List<PointGroup>> families = new ArrayList<>();
        for (PointGroup family : results.groupsAlong(Axes.join(legend, free))) {
            List<PointGroup> members = family.splitBy(legend).stream()
                    .filter(group -> axis.contains(Parameter.U0) || !results.wasAddedByRefinement(group.row(0)))
                    .filter(wanted)
                    .filter(group ->
                            group.size() >= fewest && group.splitBy(axis).size() >= fewest)
                    .toList();
            if (!members.isEmpty()) {
                families.add(members);
            }
        }
        curves = families.stream().mapToInt(List::size).sum();
        panels = curves <= MOST_CURVES && curves > 0
                ? List.of(families.stream().flatMap(List::stream).toList())
                : Thinning.evenly(families, mostPanels).stream()
                        .map(family -> thin(family, legend))
                        .toList();
    }

    Stream<PointGroup> curves() {
        return panels.stream().flatMap(List::stream);
    }

    /** Keeps the methods of one system together. */
    private List<PointGroup> thin(List<PointGroup> family, List<Parameter> legend) {
        List<List<PointGroup>> systems = new ArrayList<>();
        for (PointGroup group : family) {
            PointGroup previous =
                    systems.isEmpty() ? null : systems.get(systems.size() - 1).get(0);
            if (previous == null
                    || legend.stream()
                            .anyMatch(p -> !methodParameters().contains(p)
                                    && !Objects.equals(previous.value(p), group.value(p)))) {
                systems.add(new ArrayList<>());
            }
            systems.get(systems.size() - 1).add(group);
        }
        // Where there are too many, the fullest curves matter most.
        int fullest = systems.stream().mapToInt(Facets::longestCurve).max().orElse(0);
        if (systems.stream().filter(system -> longestCurve(system) == fullest).count() >= MOST_CURVES) {
            systems.removeIf(system -> longestCurve(system) < fullest);
        }
        int methods = systems.stream().mapToInt(List::size).max().orElse(1);
        return Thinning.evenly(systems, Math.max(2, MOST_CURVES / methods)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static boolean hasWarnings(PointGroup curve) {
        return IntStream.range(0, curve.size())
                .anyMatch(k -> !curve.results().warnings(curve.row(k)).isEmpty());
    }

    private static int longestCurve(List<PointGroup> system) {
        return system.stream().mapToInt(PointGroup::size).max().orElse(0);
    }

    /** Where there are several methods, their curves for one polymer share a panel. */
    private List<Parameter> methodParameters() {
        return results.distinct(Parameter.METHOD).size() == 1
                ? List.of()
                : Axes.OF_METHOD.stream().filter(p -> !free.contains(p)).toList();
    }

    /** Size if it varies, since the theory is about how things change with it; otherwise the richest axis. */
    private List<Parameter> legendParameters() {
        if (!free.contains(Parameter.N)
                && results.distinct(Parameter.SEQUENCE).size() > 1
                && !results.distinct(Parameter.SEQUENCE).contains(null)) {
            return List.of(Parameter.SEQUENCE, Parameter.CHEMISTRY, Parameter.N);
        }
        // The n of stars also varies by rounding, which makes no family.
        if (!free.contains(Parameter.N)
                && Axes.SIZE.stream().anyMatch(p -> results.distinct(p).size() > 1)
                && results.groupsAlong(Axes.join(Axes.SIZE, free)).size()
                        < results.groupsAlong(free).size()) {
            return Axes.SIZE;
        }
        return Arrays.stream(Parameter.values())
                .filter(p -> p.isIdentifying()
                        && p != Parameter.N
                        && !methodParameters().contains(p)
                        && !free.contains(p))
                .max(Comparator.comparingInt(p -> results.distinct(p).size()))
                .stream()
                .toList();
    }

    /** Empty if there is nothing to draw. The function gives the series of a curve, from the curve and its name. */
    Optional<Figure> figure(
            String title,
            String caption,
            String x,
            String y,
            Scale scale,
            BiFunction<PointGroup, String, List<Figure.Series>> draw) {
        List<Figure.Panel> drawn = new ArrayList<>();
        List<Sample> all = new ArrayList<>();
        for (List<PointGroup> panel : panels) {
            Labels labels = new Labels(
                    results, panel.stream().map(group -> group.row(0)).toList(), free);
            List<Figure.Series> series = panel.stream()
                    .flatMap(group -> draw.apply(group, labels.own(group.row(0))).stream())
                    .filter(each -> !each.samples().isEmpty())
                    .toList();
            if (series.stream()
                            .flatMap(each -> each.samples().stream())
                            .mapToDouble(Sample::x)
                            .distinct()
                            .limit(2)
                            .count()
                    > 1) {
                drawn.add(new Figure.Curves(labels.common(), series, labels.isOrdered()));
                series.forEach(each -> all.addAll(each.samples()));
            }
        }
        String warned = panels.stream().flatMap(List::stream).anyMatch(Facets::hasWarnings)
                ? all.stream().anyMatch(Sample::isWarned)
                        ? " Hollow markers have warnings."
                        : " Some of these points have warnings."
                : "";
        List<Figure.Series> markers = drawn.stream()
                .flatMap(panel -> ((Figure.Curves) panel).series().stream())
                .filter(series -> series.style() == Figure.Style.MARKERS)
                .toList();
        boolean marksATheory = markers.stream()
                .flatMap(series -> series.samples().stream())
                .anyMatch(sample -> sample.systematic() > 0);
        boolean maySample = curves().anyMatch(curve ->
                !curve.method().isEquilibriumTheory() && curve.method().givesEquilibria());
        String sampled = maySample && !markers.isEmpty() && !marksATheory ? " Markers are Monte Carlo." : "";
        String banded = marksATheory
                ? " A theory's error bars are its own error, or that of the mean over realisations."
                : all.stream().anyMatch(sample -> sample.systematic() > 0) ? " Bands are the theory's own error." : "";
        int shown = panels.stream().mapToInt(List::size).sum();
        String thinned = shown < curves
                ? " " + shown + " of " + NumberText.count(curves) + " curves are shown, evenly chosen."
                : "";
        return drawn.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        title,
                        caption + sampled + banded + thinned + warned,
                        scale.xAxis(x, all),
                        scale.yAxis(y, all),
                        drawn));
    }
}
