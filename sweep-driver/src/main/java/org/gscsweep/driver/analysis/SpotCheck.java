package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.store.Snapshot;
import org.hipparchus.util.FastMath;

/** Samples some of a sweep's theory points: by turns the most doubtful, and the one farthest from all so far, which is a corner. */
public final class SpotCheck {
    /**
     * One point both ways.
     *
     * @param deviation ln(theory/sampled) of rg2, or for a pair the difference in asinh(B₂/Rg³), and the next two errors of that; NaN if it was not sampled
     * @param claim NaN for the paper's theory, whose rough error would excuse any miss
     */
    public record Outcome(String point, double deviation, double noise, double claim) {
        /** In standard errors. */
        public double surprise() {
            return Math.abs(deviation) / Math.hypot(noise, Double.isNaN(claim) ? UNCLAIMED : claim);
        }
    }

    /** With the number of points that Monte Carlo could not be expected to finish */
    public record Result(List<Outcome> outcomes, long tooCostly) {
        public static final Result NONE = new Result(List.of(), 0);

        public List<Outcome> sampled() {
            return outcomes.stream()
                    .filter(each -> !Double.isNaN(each.deviation()))
                    .toList();
        }

        /** Whether one deviation, or all together, are too large for what was claimed. */
        public boolean contradictsTheTheory() {
            double[] surprises =
                    sampled().stream().mapToDouble(Outcome::surprise).toArray();
            return Arrays.stream(surprises).anyMatch(each -> each > ONE_SURPRISE)
                    || (surprises.length >= FEWEST_FOR_A_MEAN
                            && Arrays.stream(surprises)
                                            .map(each -> each * each)
                                            .average()
                                            .orElseThrow()
                                    > MEAN_SURPRISE * MEAN_SURPRISE);
        }
    }

    public static final double ONE_SURPRISE = 3;

    private static final double MEAN_SURPRISE = 1.7;
    private static final int FEWEST_FOR_A_MEAN = 4;

    // What a reader takes a number with no error to be good to.
    private static final double UNCLAIMED = 0.03;

    // Of an axis's span, squared. A doubtful point this near to a chosen one tells little more.
    private static final double NEAR = 0.02;
    private static final double LONGEST_SECONDS = 600;
    private static final double PRECISION_OF_A_PAIR = 0.1;

    private final ConvergedPoints results;
    private final Grid grid;
    private final Map<Integer, Point> twins = new LinkedHashMap<>();
    private long tooCostly;

    /** The choice depends only on the grid's own rows, so a resumed run makes the same. */
    public SpotCheck(Snapshot snapshot, Grid grid, int count) throws IOException {
        this.grid = grid;
        results = ConvergedPoints.load(
                snapshot, (id, columns) -> grid.indexOf(id, columns) >= 0, Measure.RG2, Measure.SECOND_VIRIAL);
        int[] rows = IntStream.range(0, results.size())
                .filter(row -> results.solver(row).isEquilibriumTheory())
                .filter(this::isAffordable)
                .toArray();
        List<IntToDoubleFunction> axes = Arrays.stream(Parameter.values())
                .filter(parameter ->
                        parameter.isIdentifying() && results.column(parameter).varies())
                .map(this::axis)
                .toList();
        double[] nearest = new double[results.size()];
        // Until one is chosen, the distance is from the middle.
        Arrays.setAll(
                nearest,
                row -> axes.stream()
                        .mapToDouble(axis -> Math.pow(axis.applyAsDouble(row) - 0.5, 2))
                        .sum());
        while (twins.size() < Math.min(count, rows.length)) {
            boolean isFirst = twins.isEmpty();
            IntToDoubleFunction merit = twins.size() % 2 == 1
                    ? row -> nearest[row]
                    : row -> doubt(row) * (isFirst ? 1 : Math.min(1, nearest[row] / NEAR)) + 1e-9 * nearest[row];
            int chosen = Arrays.stream(rows)
                    .filter(row -> !twins.containsKey(row))
                    .boxed()
                    .max(Comparator.<Integer>comparingDouble(merit::applyAsDouble)
                            .thenComparing(results::id))
                    .orElseThrow();
            twins.put(chosen, twin(chosen));
            for (int row : rows) {
                double apart = axes.stream()
                        .mapToDouble(axis -> Math.pow(axis.applyAsDouble(row) - axis.applyAsDouble(chosen), 2))
                        .sum();
                nearest[row] = isFirst ? apart : Math.min(nearest[row], apart);
            }
        }
    }

    /** A row's rank along it, from 0 to 1. */
    private IntToDoubleFunction axis(Parameter parameter) {
        CodedColumn column = results.column(parameter);
        double last = column.distinct().size() - 1;
        return row -> column.code(row) / last;
    }

    private double doubt(int row) {
        double claim =
                isAPair(row) ? reducedVirial(results, row, row).error() : results.number(Measure.THEORY_ERROR, row);
        return Double.isNaN(claim) ? UNCLAIMED * (results.warnings(row).isEmpty() ? 1 : 2) : claim;
    }

    private boolean isAPair(int row) {
        return results.value(Parameter.PARTNER, row) != null;
    }

    /** In units of the size that the checked row has. */
    private Sample reducedVirial(ConvergedPoints source, int row, int checked) {
        double volume = Math.pow(results.number(Measure.RG2, checked), 1.5);
        double virial = source.number(Measure.SECOND_VIRIAL, row);
        return new Sample(
                0,
                FastMath.asinh(virial / volume),
                source.number(Measure.SECOND_VIRIAL_ERROR, row) / Math.hypot(virial, volume));
    }

    private Point twin(int row) {
        Point twin = Methods.under(
                Methods.MONTE_CARLO,
                grid.point(grid.indexOf(results.id(row), parameter -> results.value(parameter, row))));
        return isAPair(row) ? twin.with(Parameter.PRECISION, PRECISION_OF_A_PAIR) : twin;
    }

    private boolean isAffordable(int row) {
        // No short polymer is too costly, and a sweep may have millions.
        if (results.number(Measure.MONOMERS, row) <= 200
                && !(results.value(Parameter.PARTNER, row) instanceof String partner && partner.length() > 200)) {
            return true;
        }
        Point twin = twin(row);
        boolean affordable =
                !Methods.sizeLimit(twin.template()).isExceeded() && CostModel.seconds(twin) <= LONGEST_SECONDS;
        tooCostly += affordable ? 0 : 1;
        return affordable;
    }

    public Grid points() {
        Grid.Builder points = new Grid.Builder();
        twins.values().forEach(points::add);
        return points.build();
    }

    /** Once its points are stored. */
    public Result result(Snapshot snapshot) throws IOException {
        Set<String> ids = twins.values().stream().map(Point::id).collect(Collectors.toSet());
        ConvergedPoints sampled =
                ConvergedPoints.load(snapshot, (id, columns) -> ids.contains(id), Measure.RG2, Measure.SECOND_VIRIAL);
        Map<String, Integer> rowOf =
                IntStream.range(0, sampled.size()).boxed().collect(Collectors.toMap(sampled::id, row -> row));
        List<Outcome> outcomes = new ArrayList<>();
        twins.forEach((row, twin) -> {
            Integer found = rowOf.get(twin.id());
            if (found != null && isAPair(row)) {
                Sample learnt = reducedVirial(results, row, row);
                Sample exact = reducedVirial(sampled, found, row);
                outcomes.add(new Outcome(
                        "second_virial of " + Point.describe(parameter -> results.value(parameter, row)),
                        learnt.y() - exact.y(),
                        exact.error(),
                        learnt.error()));
                return;
            }
            double size = found == null ? Double.NaN : sampled.number(Measure.RG2, found);
            outcomes.add(new Outcome(
                    Point.describe(parameter -> results.value(parameter, row)),
                    Math.log(results.number(Measure.RG2, row) / size),
                    found == null ? Double.NaN : sampled.number(Measure.RG2_ERROR, found) / size,
                    results.solver(row).equals(Methods.GSC) ? Double.NaN : results.number(Measure.THEORY_ERROR, row)));
        });
        return new Result(outcomes, tooCostly);
    }
}
