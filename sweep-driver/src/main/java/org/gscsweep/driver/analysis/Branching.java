package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.count;
import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.Architecture;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.solve.CostModel;
import org.gscsweep.driver.solve.PointResult;
import org.gscsweep.driver.solve.PointSolver;
import org.gscsweep.driver.solve.SolveSettings;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Status;
import org.jspecify.annotations.Nullable;

/**
 * The ratio g of a homopolymer's rg2 to that of the open chain with as many monomers under the same conditions. A
 * chain that the directory lacks is solved here, as long as that is quick.
 */
public final class Branching {
    /** Budgets, in estimated seconds so that the outcome does not depend on the machine. */
    public static final double BRIEFLY = 1.5;

    public static final double PATIENTLY = 30;

    /** What is known of the open chain that a polymer is compared with. */
    private sealed interface Chain {}

    private record Solved(double size, Warnings warnings) implements Chain {}

    private enum Missing implements Chain {
        TOO_SLOW,
        NOT_CONVERGED
    }

    private record Ratio(long monomers, double size, Chain chain) {
        Optional<Double> chainSize() {
            return chain instanceof Solved solved ? Optional.of(solved.size()) : Optional.empty();
        }
    }

    private static final List<ResultColumn<Ratio>> COLUMNS = List.of(
            count("monomers", Ratio::monomers),
            real("rg2", Ratio::size),
            optionalReal("rg2_open", Ratio::chainSize),
            optionalReal("g", ratio -> ratio.chainSize().map(chain -> ratio.size() / chain)));

    private final PointCloud cloud;
    private final Map<String, Chain> chains = new HashMap<>();
    private final List<Integer> others = new ArrayList<>();
    private double secondsLeft;

    /** The cloud must have {@code RG2}. */
    public Branching(PointCloud cloud, double seconds) {
        this.cloud = cloud;
        secondsLeft = seconds;
        for (Group point : cloud.groupsAlong(List.of())) {
            int row = point.row(0);
            if (applies(row) && cloud.architecture(row) == Architecture.OPEN) {
                chains.put(cloud.id(row), new Solved(cloud.number(Measure.RG2, row), cloud.warnings(row)));
            } else if (applies(row)) {
                others.add(row);
            }
        }
    }

    private boolean applies(int row) {
        return cloud.method(row).isEquilibriumTheory() && cloud.value(Parameter.CHEMISTRY, row) == null;
    }

    /** NaN where there is none. */
    public double ratio(int row) {
        return applies(row) && chainFor(openChainLike(row)) instanceof Solved chain
                ? cloud.number(Measure.RG2, row) / chain.size()
                : Double.NaN;
    }

    private Chain chainFor(Point open) {
        return chains.computeIfAbsent(open.id(), id -> solve(open));
    }

    public Findings findings(int mostRows) {
        Findings.Builder<Ratio> findings = new Findings.Builder<>(COLUMNS);
        Map<Missing, Integer> missing = new EnumMap<>(Missing.class);
        for (int row : others.subList(0, Math.min(mostRows, others.size()))) {
            Point open = openChainLike(row);
            Chain chain = chainFor(open);
            if (chain instanceof Missing why) {
                missing.merge(why, 1, Integer::sum);
            }
            findings.add(
                    row,
                    new Ratio(open.template().monomers(), cloud.number(Measure.RG2, row), chain),
                    cloud.warnings(row).and(chain instanceof Solved solved ? solved.warnings() : Warnings.NONE));
        }
        missing.forEach(
                (why, points) -> findings.note("no g for " + NumberText.count(points, "point") + ": their open chains "
                        + switch (why) {
                            case TOO_SLOW ->
                                "take too long to solve here; add `architecture: open` with n equal to their monomers to the spec";
                            case NOT_CONVERGED -> "failed or did not converge";
                        }));
        return findings.build(cloud, List.of());
    }

    /** With as many monomers, and the same method and conditions. */
    private Point openChainLike(int row) {
        Function<Parameter, @Nullable Object> columns = parameter -> cloud.value(parameter, row);
        Map<Parameter, Object> values = new EnumMap<>(Parameter.class);
        values.put(Parameter.ARCHITECTURE, Keywords.lowerCase(Architecture.OPEN));
        values.put(Parameter.N, (int) cloud.number(Measure.MONOMERS, row));
        for (Parameter parameter : Axes.OF_METHOD) {
            Object value = columns.apply(parameter);
            if (value != null) {
                values.put(parameter, value);
            }
        }
        PointTemplate template = PointTemplate.of(values, null, null);
        return Point.of(template, Methods.conditionsOf(template)::contains, columns);
    }

    private Chain solve(Point chain) {
        double cost = CostModel.seconds(chain);
        if (cost > secondsLeft
                || Methods.of(chain.template()).sizeLimit(chain.template()).isExceeded()) {
            return Missing.TOO_SLOW;
        }
        secondsLeft -= cost;
        PointResult result =
                new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null), null, () -> false).solve(chain);
        return result.status() == Status.CONVERGED && result.measure(Measure.RG2) instanceof Double size
                ? new Solved(size, Warnings.parse(result.measure(Measure.WARNING)))
                : Missing.NOT_CONVERGED;
    }
}
