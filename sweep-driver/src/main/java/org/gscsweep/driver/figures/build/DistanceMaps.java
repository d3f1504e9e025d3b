package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;

/** The distances between all monomers. A protein's are relative to its own scaling law, which would hide all else. */
final class DistanceMaps {
    private static final int MOST_MAPS = 8;
    private static final int SIDE = 72;
    // As for the apparent exponent.
    private static final int FIRST_FITTED = 6;

    private final ConvergedPoints results;
    private final int point;
    private final int monomers;
    private final int stride;
    private final double[] alongChain;
    private final List<double[]> shown = new ArrayList<>();

    private DistanceMaps(ConvergedPoints results, int point) {
        this.results = results;
        this.point = point;
        monomers = (int) results.number(Measure.MONOMERS, point);
        stride = (monomers - 1) / SIDE + 1;
        alongChain = new double[monomers];
    }

    static Optional<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        AxisNames names = AxisNames.of(results);
        StoredRows stored = StoredRows.of(results, snapshot, Table.DISTANCES);
        List<Integer> available = stored.points().stream()
                .filter(point -> !names.isProtein() || results.number(Measure.NU_APPARENT, point) > 0)
                .toList();
        if (available.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, DistanceMaps> maps = new LinkedHashMap<>();
        Thinning.evenly(available, MOST_MAPS).forEach(point -> maps.put(point, new DistanceMaps(results, point)));
        stored.read(
                List.copyOf(maps.keySet()),
                (point, row) -> Objects.requireNonNull(maps.get(point)).add(row));
        String unit = names.isProtein() ? "residue" : "monomer";
        return Optional.of(new Figure(
                "Distance map",
                (names.isProtein()
                                ? "Each distance over the chain's own law R₀·s^ν. Blue pairs are closer than that, and red ones further apart."
                                : "Dark pairs are close.")
                        + (maps.values().stream()
                                        .anyMatch(map -> !map.outlines().isEmpty())
                                ? " Rigid domains are outlined."
                                : "")
                        + (maps.size() < available.size()
                                ? " " + maps.size() + " of " + NumberText.count(available.size())
                                        + " points are shown, evenly chosen."
                                : ""),
                Figure.Axis.linear(unit + " i"),
                Figure.Axis.linear(unit + " j"),
                maps.values().stream().map(map -> map.panel(names)).toList()));
    }

    private void add(double[] row) {
        int apart = (int) (row[1] - row[0]);
        alongChain[apart] += row[2] / (monomers - apart);
        if (row[0] % stride == 0 && row[1] % stride == 0) {
            shown.add(row.clone());
        }
    }

    private Figure.Panel panel(AxisNames names) {
        double exponent = results.number(Measure.NU_APPARENT, point);
        double prefactor = IntStream.range(FIRST_FITTED, monomers)
                        .mapToDouble(s -> Math.sqrt(alongChain[s]) * Math.pow(s, exponent))
                        .sum()
                / IntStream.range(FIRST_FITTED, monomers)
                        .mapToDouble(s -> Math.pow(s, 2 * exponent))
                        .sum();
        List<List<Number>> cells = new ArrayList<>();
        for (double[] row : shown) {
            int i = (int) row[0] / stride;
            int j = (int) row[1] / stride;
            float value = (float)
                    (names.isProtein()
                            ? Math.sqrt(row[2]) / (prefactor * Math.pow(row[1] - row[0], exponent))
                            : row[2]);
            if (!names.isProtein() || row[1] - row[0] >= FIRST_FITTED) {
                cells.addAll(List.of(List.of(i, j, value), List.of(j, i, value)));
            }
        }
        Optional<Construct> construct = results.construct(point);
        List<String> ticks = IntStream.iterate(0, k -> k < monomers, k -> k + stride)
                .mapToObj(k -> Integer.toString(
                        construct.map(chain -> chain.position(k)).orElse(k)))
                .toList();
        return new Figure.HeatMap(
                new Labels(results, List.of(point), List.of()).common(),
                names.isProtein() ? "r / R₀s^ν" : names.of("r2"),
                ticks,
                ticks,
                cells,
                names.isProtein() ? Figure.Shading.ABOUT_ONE : Figure.Shading.LOGARITHMIC,
                outlines());
    }

    /** Of each two pieces of one domain, in cells. */
    private List<List<Double>> outlines() {
        return results.construct(point).stream()
                .flatMap(chain -> chain.domains(Domains.stored(results.value(Parameter.DOMAINS, point))).all().stream())
                .flatMap(domain -> domain.stream()
                        .flatMap(across -> domain.stream()
                                .map(up -> Stream.of(across.first(), across.last(), up.first(), up.last())
                                        .map(position -> (position - 1.0) / stride)
                                        .toList())))
                .toList();
    }
}
