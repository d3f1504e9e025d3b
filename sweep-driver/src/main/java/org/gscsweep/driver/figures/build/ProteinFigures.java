package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.driver.points.table.Measure;

/** Proteins against their length. */
final class ProteinFigures {
    private static final int FEWEST = 3;
    private static final List<Parameter> PROTEIN = List.of(
            Parameter.N,
            Parameter.SEQUENCE,
            Parameter.CHEMISTRY,
            Parameter.TERMINI,
            Parameter.DOMAINS,
            Parameter.STRUCTURE_HASH,
            Parameter.REGION);

    // In nm: the step that is usual for an unfolded protein at its theta point.
    private static final double IDEAL_STEP = 0.55;
    private static final double LAW_OVERHANG = 1.15;

    private ProteinFigures() {}

    static List<Figure> of(ConvergedPoints results) {
        return AxisNames.of(results).isProtein()
                ? Stream.of(againstLength(results), DomainTracks.of(results))
                        .flatMap(Optional::stream)
                        .toList()
                : List.of();
    }

    private static boolean isWildType(ConvergedPoints results, int row) {
        return PointId.isDefault(Parameter.MUTATIONS, String.valueOf(results.value(Parameter.MUTATIONS, row)));
    }

    private static Optional<Figure> againstLength(ConvergedPoints results) {
        // Sampled points lie on top of the theory's.
        List<Parameter> free = Axes.join(Axes.join(PROTEIN, Axes.OF_METHOD), Axes.POOLED);
        List<PointGroup> conditions = results.groupsAlong(free).stream()
                .filter(group -> isWildType(results, group.row(0)))
                .toList();
        if (conditions.stream()
                        .flatMap(group -> group.splitBy(PROTEIN).stream())
                        .map(protein -> protein.value(Parameter.N))
                        .distinct()
                        .count()
                < FEWEST) {
            return Optional.empty();
        }
        List<Parameter> unnamed = Axes.join(free, List.of(Parameter.SEQUENCE_NAME));
        List<Figure.Panel> panels = new ArrayList<>();
        for (PointGroup group : Thinning.evenly(
                conditions.stream()
                        .filter(each -> each.splitBy(PROTEIN).size() >= FEWEST)
                        .toList(),
                Facets.MOST_PANELS)) {
            panels.add(withLaws(new Labels(results, List.of(group.row(0)), unnamed).common(), List.of(group)));
        }
        if (conditions.stream().anyMatch(each -> each.splitBy(PROTEIN).size() < FEWEST)) {
            panels.add(0, withLaws("all conditions", conditions));
        }
        return Optional.of(new Figure(
                "Rg against length",
                "The ideal law is 0.55 nm·√(N/6). The swollen one is 0.1927 nm·N^0.598, which Kohn and others (2004) measured in denaturant.",
                Figure.Axis.log("residues N"),
                Figure.Axis.log(AxisNames.of(results).size()),
                panels));
    }

    private static Figure.Panel withLaws(String label, List<PointGroup> groups) {
        List<Figure.Series> series = new ArrayList<>();
        groups.stream()
                .flatMap(group -> group.splitBy(Axes.join(PROTEIN, List.of(Parameter.METHOD))).stream())
                .collect(Collectors.groupingBy(
                        protein -> protein.method().name(),
                        () -> new TreeMap<>(Comparator.<String>reverseOrder()),
                        Collectors.toList()))
                .forEach((method, proteins) -> series.add(new Figure.Series(
                        method,
                        Figure.Style.MARKERS,
                        proteins.stream()
                                .flatMap(protein ->
                                        Sample.of(protein, k -> protein.number(Measure.MONOMERS, k), Measure.RG)
                                                .stream())
                                .toList())));
        DoubleSummaryStatistics lengths = series.stream()
                .flatMap(each -> each.samples().stream())
                .mapToDouble(Sample::x)
                .summaryStatistics();
        series.add(law("ideal", lengths, n -> IDEAL_STEP * Math.sqrt(n / 6)));
        series.add(law("swollen", lengths, n -> 0.1927 * Math.pow(n, 0.598)));
        return new Figure.Curves(label, series, false);
    }

    private static Figure.Series law(String name, DoubleSummaryStatistics lengths, DoubleUnaryOperator size) {
        return new Figure.Series(
                name,
                Figure.Style.DASHED,
                DoubleStream.of(lengths.getMin() / LAW_OVERHANG, lengths.getMax() * LAW_OVERHANG)
                        .mapToObj(n -> new Sample(n, size.applyAsDouble(n)))
                        .toList());
    }
}
