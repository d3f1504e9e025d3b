package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.Branching;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.Transitions;
import org.gscsweep.driver.analysis.Viscosities;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Parameter;

/** Stars against their number of arms, at one length of arm or at one n, whichever the spec held fixed. */
final class StarFigures {
    private static final int FEWEST_ARM_COUNTS = 3;
    private static final List<Parameter> SHAPE = List.of(Parameter.F, Parameter.N, Parameter.ARM_LENGTH);
    private static final double SECONDS_FOR_CHAINS = 10;

    /** One group for each f. */
    private record Curve(String size, List<PointGroup> stars) {
        int row() {
            return stars.get(0).row(0);
        }
    }

    private StarFigures() {}

    static List<Figure> of(ConvergedPoints results) {
        if (results.distinct(Parameter.F).size() < FEWEST_ARM_COUNTS) {
            return List.of();
        }
        AxisNames names = AxisNames.of(results);
        List<Curve> points = curves(results, Axes.POOLED).stream()
                .filter(curve -> !results.wasAddedByRefinement(curve.row()))
                .toList();
        Branching branching = new Branching(results, Viscosities.NONE, SECONDS_FOR_CHAINS);
        return Stream.of(
                        figure(
                                results,
                                "Size against f",
                                "",
                                names.size(),
                                points,
                                Axes.POOLED,
                                star -> Sample.of(star, k -> star.number(Parameter.F, k), names.sizeMeasure())),
                        figure(
                                results,
                                "g against f",
                                "⟨Rg²⟩ over that of the open chain with as many monomers.",
                                "g",
                                points,
                                Axes.POOLED,
                                star -> branching.g(star).stream()
                                        .map(g -> new Sample(
                                                star.number(Parameter.F, 0), g.y(), g.error(), g.systematic()))
                                        .toList()),
                        figure(
                                results,
                                "Theta point against f",
                                "",
                                names.of("theta_u0"),
                                curves(results, List.of(Parameter.U0)),
                                List.of(Parameter.U0),
                                scan -> at(
                                        scan,
                                        Transitions.bySize(scan).thetas().stream()
                                                .mapToDouble(Sample::y))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Sample> at(PointGroup star, DoubleStream values) {
        return values.filter(Double::isFinite)
                .mapToObj(value -> new Sample(star.number(Parameter.F, 0), value))
                .toList();
    }

    /** The fullest curve takes its stars first. */
    private static List<Curve> curves(ConvergedPoints results, List<Parameter> within) {
        List<Curve> curves = new ArrayList<>();
        for (PointGroup family : results.groupsAlong(Axes.join(SHAPE, within))) {
            List<PointGroup> left = new ArrayList<>(
                    results.architecture(family.row(0)) == Architecture.STAR ? family.splitBy(SHAPE) : List.of());
            List<Curve> found = new ArrayList<>();
            for (Optional<Curve> next = fullest(left); next.isPresent(); next = fullest(left)) {
                found.add(next.get());
                left.removeAll(next.get().stars());
            }
            found.sort(Comparator.comparingDouble(curve -> results.number(Parameter.N, curve.row())));
            curves.addAll(found);
        }
        return curves;
    }

    private static Optional<Curve> fullest(List<PointGroup> stars) {
        Stream<Curve> byArm = stars.stream()
                .map(star -> star.number(Parameter.ARM_LENGTH, 0))
                .distinct()
                .map(arm -> new Curve(
                        "arm_length = " + arm.intValue(),
                        stars.stream()
                                .filter(star -> star.number(Parameter.ARM_LENGTH, 0) == arm)
                                .toList()));
        Stream<Curve> bySize = stars.stream()
                .map(star -> star.number(Parameter.N, 0))
                .distinct()
                .map(n -> new Curve(
                        "n ≈ " + n.intValue(),
                        stars.stream()
                                .filter(star -> Math.round(n / star.number(Parameter.F, 0))
                                        == (long) star.number(Parameter.ARM_LENGTH, 0))
                                .toList()));
        return Stream.concat(byArm, bySize)
                .filter(curve -> curve.stars().size() >= FEWEST_ARM_COUNTS)
                .max(Comparator.comparingInt(curve -> curve.stars().size()));
    }

    /** A few curves share a panel; of many, each size has its own. */
    private static Optional<Figure> figure(
            ConvergedPoints results,
            String title,
            String caption,
            String y,
            List<Curve> curves,
            List<Parameter> within,
            Function<PointGroup, List<Sample>> draw) {
        Map<String, List<Curve>> bySize = curves.stream()
                .collect(Collectors.groupingBy(
                        curve -> curves.size() <= Facets.MOST_CURVES
                                ? ""
                                : curve.size() + results.method(curve.row()).name(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Figure.Panel> panels = new ArrayList<>();
        for (List<Curve> all : Thinning.evenly(List.copyOf(bySize.values()), Facets.MOST_PANELS)) {
            List<Curve> shown = Thinning.evenly(all, Facets.MOST_CURVES);
            Labels labels = new Labels(results, shown.stream().map(Curve::row).toList(), Axes.join(SHAPE, within));
            boolean oneSize = shown.stream().map(Curve::size).distinct().count() == 1;
            List<Figure.Series> series = shown.stream()
                    .map(curve -> Figure.Series.of(
                            labels.own(curve.row()) + (oneSize ? "" : ", " + curve.size()),
                            curve.stars().stream()
                                    .flatMap(star -> draw.apply(star).stream())
                                    .toList()))
                    .filter(parts -> parts.get(0).samples().size() > 1)
                    .flatMap(List::stream)
                    .toList();
            if (!series.isEmpty()) {
                panels.add(new Figure.Curves(
                        labels.common() + (oneSize ? ", " + shown.get(0).size() : ""),
                        series,
                        oneSize && labels.isOrdered()));
            }
        }
        String thinned = bySize.values().stream().anyMatch(all -> all.size() > Facets.MOST_CURVES)
                ? " The curves are evenly chosen."
                : "";
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        title, caption + thinned, Figure.Axis.linear("arms f"), Figure.Axis.linear(y), panels));
    }
}
