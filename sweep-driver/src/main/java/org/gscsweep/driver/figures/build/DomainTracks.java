package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/** Where each protein's rigid domains lie along its sequence. */
final class DomainTracks {
    private static final int IN_A_PANEL = 20;

    private DomainTracks() {}

    static Optional<Figure> of(ConvergedPoints results) {
        Map<List<@Nullable Object>, Integer> firstRows = new LinkedHashMap<>();
        IntStream.range(0, results.size())
                .filter(row -> results.value(Parameter.DOMAINS, row) != null)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> results.number(Parameter.SEQUENCE_ORDER, row)))
                .forEach(row -> firstRows.putIfAbsent(
                        Arrays.asList(results.value(Parameter.SEQUENCE, row), results.value(Parameter.DOMAINS, row)),
                        row));
        List<Integer> rows = List.copyOf(firstRows.values());
        List<Figure.Panel> panels = new ArrayList<>();
        for (int from = 0; from < rows.size() && panels.size() < Facets.MOST_PANELS; from += IN_A_PANEL) {
            List<Integer> shown = rows.subList(from, Math.min(rows.size(), from + IN_A_PANEL));
            panels.add(new Figure.Tracks(
                    rows.size() > IN_A_PANEL
                            ? "proteins " + (from + 1) + " to " + (from + shown.size()) + " of "
                                    + NumberText.count(rows.size())
                            : "",
                    shown.stream()
                            .map(row -> String.valueOf(results.value(Parameter.SEQUENCE_NAME, row)))
                            .toList(),
                    shown.stream()
                            .map(row -> String.valueOf(results.value(Parameter.SEQUENCE, row))
                                    .length())
                            .toList(),
                    shown.stream()
                            .map(row -> Domains.stored(results.value(Parameter.DOMAINS, row)))
                            .toList()));
        }
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Domains",
                        "Boxes are rigid, and those of one colour in a protein are one domain. The line is disordered.",
                        Figure.Axis.linear("residue"),
                        Figure.Axis.linear(""),
                        panels));
    }
}
