package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.Branching;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.MutationScans;
import org.gscsweep.driver.analysis.MutationScans.Mutant;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Mutations;
import org.gscsweep.driver.points.point.Parameter;

/** Mutants against their wild type: single substitutions along the sequence, and any others by name. */
final class MutantFigures {
    private static final int FEWEST_IN_A_SCAN = 3;
    private static final int MOST_COLOURS = 4;
    private static final int MOST_BARS = 30;
    // Like with like: charged, polar, oily and aromatic.
    private static final String ROWS = "BODEKRHNQSTGPACMVILFYW";

    private final ConvergedPoints results;
    private final List<Figure.Panel> curves = new ArrayList<>();
    private final List<Figure.Panel> maps = new ArrayList<>();
    private final List<Figure.Panel> bars = new ArrayList<>();

    private MutantFigures(ConvergedPoints results) {
        this.results = results;
    }

    static List<Figure> of(ConvergedPoints results) {
        MutantFigures panels = new MutantFigures(results);
        Map<String, List<List<Mutant>>> byProtein = new LinkedHashMap<>();
        List<Parameter> free = Axes.join(MutationScans.MUTANT, Axes.OF_METHOD);
        new MutationScans(results, Branching.BRIEFLY)
                .scans()
                .limit(2L * Facets.MOST_PANELS)
                .forEach(scan -> byProtein
                        .computeIfAbsent(
                                new Labels(results, List.of(scan.get(0).row()), free).common(),
                                label -> new ArrayList<>())
                        .add(scan));
        byProtein.forEach(panels::add);
        String size = AxisNames.of(results).size();
        return Stream.of(
                        new Figure(
                                "Mutation scan",
                                "Each marker is one substitution. Those with error bars are Monte Carlo.",
                                Figure.Axis.linear("residue"),
                                Figure.Axis.linear(size),
                                panels.curves),
                        new Figure(
                                "Saturation scan",
                                "Each substitution's Rg over the wild type's. Blue ones make the chain smaller.",
                                Figure.Axis.linear("residue"),
                                Figure.Axis.linear("substitute"),
                                panels.maps),
                        new Figure(
                                "Other mutants",
                                "Several changes at once, or changes of length. At most " + MOST_BARS
                                        + " are shown, evenly chosen by size.",
                                Figure.Axis.linear(size),
                                Figure.Axis.linear(""),
                                panels.bars))
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    /** With one scan for each method. */
    private void add(String label, List<List<Mutant>> scans) {
        List<Mutant> all = scans.stream().flatMap(List::stream).toList();
        List<Mutant> singles =
                all.stream().filter(mutant -> mutant.substitution().isPresent()).toList();
        boolean isScan = singles.stream()
                        .map(mutant -> change(mutant).position())
                        .distinct()
                        .count()
                >= FEWEST_IN_A_SCAN;
        if (isScan
                && singles.stream()
                                .map(mutant -> change(mutant).to())
                                .distinct()
                                .count()
                        > MOST_COLOURS
                && singles.stream().allMatch(mutant -> mutant.ratio().isPresent())) {
            scans.forEach(scan -> addMap(
                    label
                            + (scans.size() > 1
                                    ? " " + results.method(scan.get(0).row()).name()
                                    : ""),
                    scan.stream()
                            .filter(mutant -> mutant.substitution().isPresent())
                            .toList()));
        } else if (isScan) {
            addCurves(label, singles);
        }
        List<Mutant> others = Thinning.evenly(
                all.stream()
                        .filter(mutant -> !isScan || mutant.substitution().isEmpty())
                        .sorted(Comparator.comparingDouble(
                                mutant -> mutant.size().y()))
                        .toList(),
                MOST_BARS);
        if (!others.isEmpty()
                && (isScan || results.distinct(Parameter.MUTATIONS).size() > MOST_BARS)) {
            Optional<Sample> wildType = others.get(0).wildType();
            List<Figure.Bar> sizes = new ArrayList<>();
            wildType.ifPresent(wild -> sizes.add(new Figure.Bar("wild type", wild)));
            for (Mutant mutant : others) {
                String method =
                        scans.size() > 1 ? ", " + results.method(mutant.row()).name() : "";
                sizes.add(new Figure.Bar(mutant.mutations().text() + method, mutant.size()));
            }
            bars.add(new Figure.Bars(label, sizes));
        }
    }

    private static Mutations.Substitution change(Mutant mutant) {
        return mutant.substitution().orElseThrow();
    }

    private void addCurves(String label, List<Mutant> singles) {
        List<Figure.Series> series = new ArrayList<>();
        IntSummaryStatistics span =
                singles.stream().mapToInt(mutant -> change(mutant).position()).summaryStatistics();
        singles.get(0)
                .wildType()
                .ifPresent(wild -> series.add(new Figure.Series(
                        "wild type",
                        Figure.Style.DASHED,
                        List.of(new Sample(span.getMin(), wild.y()), new Sample(span.getMax(), wild.y())))));
        singles.stream()
                .collect(Collectors.groupingBy(
                        mutant -> "to " + change(mutant).to() + (mutant.size().isStatistical() ? ", sampled" : ""),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((name, mutants) -> series.add(new Figure.Series(
                        name,
                        Figure.Style.MARKERS,
                        mutants.stream()
                                .map(mutant -> new Sample(
                                        change(mutant).position(),
                                        mutant.size().y(),
                                        mutant.size().error(),
                                        Double.NaN,
                                        mutant.size().isWarned()))
                                .toList(),
                        "to " + change(mutants.get(0)).to())));
        curves.add(new Figure.Curves(label, series, false));
    }

    private void addMap(String label, List<Mutant> singles) {
        List<String> columns = singles.stream()
                .map(mutant -> "" + change(mutant).from() + change(mutant).position())
                .distinct()
                .toList();
        List<String> rows = singles.stream()
                .map(mutant -> String.valueOf(change(mutant).to()))
                .distinct()
                .sorted(Comparator.comparingInt(ROWS::indexOf))
                .toList();
        if (!singles.isEmpty()) {
            maps.add(new Figure.HeatMap(
                    label,
                    "Rg / wild type",
                    columns,
                    rows,
                    singles.stream()
                            .map(mutant -> List.<Number>of(
                                    columns.indexOf("" + change(mutant).from()
                                            + change(mutant).position()),
                                    rows.indexOf(String.valueOf(change(mutant).to())),
                                    mutant.ratio().orElseThrow().floatValue()))
                            .toList(),
                    Figure.Shading.ABOUT_ONE,
                    List.of()));
        }
    }
}
