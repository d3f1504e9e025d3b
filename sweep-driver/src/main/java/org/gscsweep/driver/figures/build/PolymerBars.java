package org.gscsweep.driver.figures.build;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/** For sweeps over things that have no order, such as sequences: their sizes side by side, under one condition at a time. */
final class PolymerBars {
    private static final int MOST_BARS = 30;
    private static final List<Parameter> OF_POLYMER = Parameter.OF_TEMPLATE.stream()
            .filter(each -> !Axes.OF_METHOD.contains(each) && each != Parameter.TERMINI)
            .toList();

    private PolymerBars() {}

    static boolean suit(ConvergedPoints results) {
        return Stream.of(Parameter.SEQUENCE, Parameter.TOPOLOGY_HASH, Parameter.MUTATIONS)
                        .anyMatch(each -> results.distinct(each).size() > 2)
                && results.distinct(Parameter.MUTATIONS).size() <= MOST_BARS;
    }

    static Optional<Figure> of(ConvergedPoints results) {
        AxisNames names = AxisNames.of(results);
        List<Parameter> polymer = Axes.join(List.of(Parameter.SEQUENCE), OF_POLYMER);
        List<List<PointGroup>> conditions = results.groupsAlong(Axes.join(polymer, Axes.POOLED)).stream()
                .filter(group -> !results.wasAddedByRefinement(group.row(0)))
                .map(group -> group.splitBy(polymer))
                .toList();
        // Where each polymer has conditions of its own, as in a list of measurements, they share a panel.
        List<List<PointGroup>> panels =
                conditions.stream().filter(bars -> bars.size() == 1).count() * 2 > conditions.size()
                        ? List.of(conditions.stream()
                                .flatMap(List::stream)
                                .sorted(Comparator.comparingDouble(bar -> bar.number(Parameter.SEQUENCE_ORDER, 0)))
                                .toList())
                        : conditions;
        String caption = (panels.stream().anyMatch(bars -> bars.size() > MOST_BARS)
                        ? "Only the first " + MOST_BARS + " are shown. "
                        : "")
                + (panels.size() > Facets.MOST_PANELS
                        ? Facets.MOST_PANELS + " of " + NumberText.count(panels.size())
                                + " conditions are shown, evenly chosen."
                        : "");
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Size of each polymer",
                        caption,
                        Figure.Axis.linear(names.size()),
                        Figure.Axis.linear(""),
                        Thinning.evenly(panels, Facets.MOST_PANELS).stream()
                                .map(bars -> panel(
                                        results,
                                        bars.subList(0, Math.min(MOST_BARS, bars.size())),
                                        names.sizeMeasure()))
                                .toList()));
    }

    private static Figure.Panel panel(ConvergedPoints results, List<PointGroup> bars, Measure size) {
        Labels labels =
                Labels.ofBars(results, bars.stream().map(bar -> bar.row(0)).toList());
        return new Figure.Bars(
                labels.common(),
                bars.stream()
                        .map(bar -> new Figure.Bar(
                                labels.own(bar.row(0)),
                                Sample.of(bar, k -> 0, size).get(0)))
                        .toList());
    }
}
