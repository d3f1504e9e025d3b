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
import org.gscsweep.driver.point.PointId;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.solve.CostModel;
import org.gscsweep.driver.solve.PointResult;
import org.gscsweep.driver.solve.PointSolver;
import org.gscsweep.driver.solve.SolveSettings;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Status;
import org.jspecify.annotations.Nullable;

/**
 * The ratio g of a homopolymer's rg2 to that of the open chain with as many monomers, by the same method and under the
 * same conditions. A chain that the directory lacks is solved here, as long as that is quick.
 */
public final class Branching {
    /** Budgets, in estimated seconds so that the outcome does not depend on the machine. */
    public static final double BRIEFLY = 1.5;

    public static final double PATIENTLY = 30;

    /** Sampled chains that differ only in these are runs of one system. */
    private static final List<Parameter> OF_A_RUN = List.of(Parameter.SEED, Parameter.PRECISION);

    /** What is known of the open chain that a polymer is compared with. */
    private sealed interface Chain {}

    private record Solved(Sample size, Warnings warnings) implements Chain {
        static Solved from(Group runs) {
            Pool size = Pool.along(runs, k -> 0, Measure.RG2).get(0);
            return new Solved(size.mean(), Warnings.of(runs, k -> true).and(size.warnings()));
        }
    }

    private enum Missing implements Chain {
        TOO_SLOW,
        NOT_CONVERGED,
        OTHER_CALIBRATION
    }

    private record Ratio(long monomers, Solved own, Chain chain) {
        Optional<Sample> chainSize() {
            return chain instanceof Solved solved ? Optional.of(solved.size()) : Optional.empty();
        }

        Optional<Sample> g() {
            return chainSize().map(open -> {
                double g = own.size().y() / open.y();
                return new Sample(
                        0,
                        g,
                        g * together(own.size().error() / own.size().y(), open.error() / open.y()),
                        g * together(own.size().systematic() / own.size().y(), open.systematic() / open.y()));
            });
        }
    }

    /** With `auto`, either of two sizes may lack an error of one kind. */
    private static double together(double one, double other) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : Math.hypot(one, other);
    }

    private static final List<ResultColumn<Ratio>> COLUMNS = List.of(
            count("monomers", Ratio::monomers),
            real("rg2", ratio -> ratio.own().size().y()),
            optionalReal("rg2_open", ratio -> ratio.chainSize().map(Sample::y)),
            optionalReal("g", ratio -> ratio.g().map(Sample::y)),
            optionalReal("g_error", ratio -> ratio.g().map(Sample::error)),
            optionalReal("g_theory_error", ratio -> ratio.g().map(Sample::systematic)));

    private final PointCloud cloud;
    private final Map<String, Chain> chains = new HashMap<>();
    private final List<Group> others = new ArrayList<>();
    private long openChains;
    private long unsuited;
    private double secondsLeft;

    /** The cloud must have {@code RG2}. */
    public Branching(PointCloud cloud, double seconds) {
        this.cloud = cloud;
        secondsLeft = seconds;
        for (Group runs : cloud.groupsAlong(List.of(Parameter.PRECISION, Parameter.SEED))) {
            int row = runs.row(0);
            if (!applies(row)) {
                unsuited += runs.size();
            } else if (cloud.architecture(row) == Architecture.OPEN) {
                chains.put(key(openChainLike(row)), Solved.from(runs));
                openChains += runs.size();
            } else {
                others.addAll(runs.splitBy(List.of(Parameter.PRECISION)));
            }
        }
    }

    private boolean applies(int row) {
        return cloud.method(row).givesEquilibria()
                && cloud.value(Parameter.CHEMISTRY, row) == null
                && cloud.value(Parameter.SEQUENCE, row) == null;
    }

    /** With its error, of points that differ at most in their seed. Empty where there is none. */
    public Optional<Sample> g(Group runs) {
        return applies(runs.row(0)) ? ratio(runs).g() : Optional.empty();
    }

    private Ratio ratio(Group runs) {
        Point open = openChainLike(runs.row(0));
        return new Ratio(
                open.template().monomers(), Solved.from(runs), chains.computeIfAbsent(key(open), id -> solve(open)));
    }

    private static String key(Point chain) {
        return PointId.of(parameter -> OF_A_RUN.contains(parameter) ? null : chain.column(parameter));
    }

    public Findings findings(int mostRows) {
        Findings.Builder<Ratio> findings = new Findings.Builder<>(COLUMNS);
        Map<Missing, Integer> missing = new EnumMap<>(Missing.class);
        for (Group runs : others.subList(0, Math.min(mostRows, others.size()))) {
            Ratio ratio = ratio(runs);
            if (ratio.chain() instanceof Missing why) {
                missing.merge(why, runs.size(), Integer::sum);
            }
            findings.add(
                    runs.row(0),
                    ratio,
                    ratio.own()
                            .warnings()
                            .and(ratio.chain() instanceof Solved solved ? solved.warnings() : Warnings.NONE));
        }
        if (unsuited > 0) {
            findings.note("left out " + NumberText.count(unsuited, "point")
                    + " of heteropolymers, proteins or kinetics, which have no g");
        }
        if (openChains > 0) {
            findings.note("left out " + NumberText.count(openChains, "point") + " of open chains, whose g is 1");
        }
        missing.forEach(
                (why, points) -> findings.note("no g for " + NumberText.count(points, "point") + ": their open chains "
                        + switch (why) {
                            case TOO_SLOW ->
                                "take too long to solve here; add `architecture: open` with n equal to their monomers to the spec";
                            case OTHER_CALIBRATION ->
                                "cannot be solved in their calibration, which this release lacks; run the spec again";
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
        // An older calibration's constants are not in this release.
        if (Optional.ofNullable(chain.column(Parameter.CALIBRATION))
                .filter(name -> !name.equals(chain.template().model().calibration()))
                .isPresent()) {
            return Missing.OTHER_CALIBRATION;
        }
        if (cost > secondsLeft
                || Methods.of(chain.template()).sizeLimit(chain.template()).isExceeded()) {
            return Missing.TOO_SLOW;
        }
        secondsLeft -= cost;
        PointResult result =
                new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null), null, () -> false).solve(chain);
        return result.status() == Status.CONVERGED && result.measure(Measure.RG2) instanceof Double size
                ? new Solved(
                        new Sample(
                                0,
                                size,
                                result.measure(Measure.RG2_ERROR) instanceof Double error ? error : Double.NaN,
                                result.measure(Measure.THEORY_ERROR) instanceof Double claim
                                        ? claim * size
                                        : Double.NaN),
                        Warnings.parse(result.measure(Measure.WARNING)))
                : Missing.NOT_CONVERGED;
    }
}
