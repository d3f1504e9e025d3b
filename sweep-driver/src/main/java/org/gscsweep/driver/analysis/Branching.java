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
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The ratio g of a homopolymer's rg2 to that of the open chain with as many monomers, by the same method and under the
 * same conditions. A chain that the directory lacks is solved here, as long as that is quick.
 */
public final class Branching {
    /** A budget for solving, in estimated seconds. */
    public static final double BRIEFLY = 1.5;

    /** Sampled chains that differ only in these are runs of one system. */
    private static final List<Parameter> OF_A_RUN = List.of(Parameter.SEED, Parameter.PRECISION);

    /** What is known of the open chain that a polymer is compared with. */
    private sealed interface Chain {}

    private record Solved(Size size, Optional<Sample> viscosity, Warnings warnings) implements Chain {}

    private record Lacking(References.Missing why) implements Chain {}

    /** @param size like that of the chain, by the method that serves for both */
    private record Ratio(
            long monomers,
            Solved own,
            Chain chain,
            Sample size,
            Optional<Sample> chainSize,
            Optional<String> solvedBy) {
        Optional<Sample> g() {
            return chainSize.map(open -> quotient(size, open));
        }

        Optional<Sample> exponent() {
            return g().flatMap(g -> gPrime().flatMap(gPrime -> Branching.exponent(g, gPrime)));
        }

        Optional<Sample> gPrime() {
            return chain instanceof Solved open
                    ? own.viscosity().flatMap(branched -> open.viscosity().map(linear -> quotient(branched, linear)))
                    : Optional.empty();
        }

        private static Sample quotient(Sample above, Sample below) {
            double ratio = above.y() / below.y();
            return new Sample(
                    0,
                    ratio,
                    ratio * joined(above.error() / above.y(), below.error() / below.y()),
                    ratio * joined(above.systematic() / above.y(), below.systematic() / below.y()));
        }

        /** A mean over trees has a scatter, although its chain by the same theory has none. */
        private static double joined(double one, double other) {
            return Double.isNaN(one) ? other : Double.isNaN(other) ? one : Math.hypot(one, other);
        }
    }

    private static final List<ResultColumn<Ratio>> COLUMNS = List.of(
            count("monomers", Ratio::monomers),
            real("rg2", ratio -> ratio.size().y()),
            optionalReal("rg2_open", ratio -> ratio.chainSize().map(Sample::y)),
            optionalReal("g", ratio -> ratio.g().map(Sample::y)),
            optionalReal("g_error", ratio -> ratio.g().map(Sample::error)),
            optionalReal("g_theory_error", ratio -> ratio.g().map(Sample::systematic)),
            optionalReal("g_prime", ratio -> ratio.gPrime().map(Sample::y)),
            optionalReal("g_prime_error", ratio -> ratio.gPrime().map(Sample::error)),
            optionalReal("g_exponent", ratio -> ratio.exponent().map(Sample::y)),
            optionalReal("g_exponent_error", ratio -> ratio.exponent().map(Sample::error)),
            ResultColumn.solvedBy(Ratio::solvedBy));

    private final ConvergedPoints results;
    private final Map<String, Chain> chains = new HashMap<>();
    private final List<PointGroup> others = new ArrayList<>();
    private long openChains;
    private long unsuited;
    private final References references;
    private final Viscosities viscosities;

    private Solved from(PointGroup runs) {
        Size size = Size.of(runs, Measure.RG2);
        return new Solved(
                size,
                viscosities.of(runs),
                Warnings.of(runs, k -> true).and(size.stored().warnings()));
    }

    /** The results must have {@code RG2}. Those that have a viscosity get g′ too, the same ratio of those. */
    public Branching(ConvergedPoints results, Viscosities viscosities, double seconds) {
        this.results = results;
        this.viscosities = viscosities;
        references = new References(seconds);
        for (PointGroup runs : results.groupsAlong(Axes.join(List.of(Parameter.PRECISION), Axes.POOLED))) {
            int row = runs.row(0);
            if (!applies(row)) {
                unsuited += runs.size();
            } else if (results.architecture(row) == Architecture.OPEN) {
                chains.put(key(openChainLike(row)), from(runs));
                openChains += runs.size();
            } else {
                others.addAll(runs.splitBy(List.of(Parameter.PRECISION)));
            }
        }
    }

    private boolean applies(int row) {
        return results.method(row).givesEquilibria()
                && !(results.number(Parameter.FORCE, row) > 0)
                && results.value(Parameter.CHEMISTRY, row) == null
                && results.value(Parameter.SEQUENCE, row) == null;
    }

    /** With its error, of points that differ at most in their seed. Empty where there is none. */
    public Optional<Sample> g(PointGroup runs) {
        return applies(runs.row(0)) ? ratio(runs).g() : Optional.empty();
    }

    /** The same for g′. */
    public Optional<Sample> gPrime(PointGroup runs) {
        return applies(runs.row(0)) ? ratio(runs).gPrime() : Optional.empty();
    }

    /** The same for the ε of g′ = g^ε. */
    public Optional<Sample> exponent(PointGroup runs) {
        return applies(runs.row(0)) ? ratio(runs).exponent() : Optional.empty();
    }

    /** Empty where g is too near 1 to tell. */
    private static Optional<Sample> exponent(Sample g, Sample gPrime) {
        double exponent = Math.log(gPrime.y()) / Math.log(g.y());
        double ofG = g.withEitherError().error() / g.y();
        double error = Math.hypot(gPrime.error() / gPrime.y(), exponent * ofG) / Math.abs(Math.log(g.y()));
        return error < 0.5 ? Optional.of(new Sample(0, exponent, error)) : Optional.empty();
    }

    private Ratio ratio(PointGroup runs) {
        Point open = openChainLike(runs.row(0));
        long monomers = open.template().monomers();
        Solved own = from(runs);
        Chain chain = chains.computeIfAbsent(key(open), id -> solve(open));
        if (chain instanceof Solved solved) {
            List<Size> both = List.of(own.size(), solved.size());
            OneMethod.Route route = results.oneMethod().routeFor(both);
            if (!route.leavesOutRows()) {
                List<Sample> sizes = results.oneMethod().by(route, both);
                return new Ratio(
                        monomers, own, chain, sizes.get(0), Optional.of(sizes.get(1)), OneMethod.solvedBy(route, both));
            }
            chain = new Lacking(References.Missing.OTHER_METHOD);
        }
        return new Ratio(monomers, own, chain, own.size().value(), Optional.empty(), Optional.empty());
    }

    private static String key(Point chain) {
        return PointId.of(parameter -> OF_A_RUN.contains(parameter) ? null : chain.column(parameter));
    }

    public Findings findings(int mostRows) {
        Findings.Builder<Ratio> findings = new Findings.Builder<>(COLUMNS);
        Map<References.Missing, Integer> missing = new EnumMap<>(References.Missing.class);
        for (PointGroup runs : others.subList(0, Math.min(mostRows, others.size()))) {
            Ratio ratio = ratio(runs);
            if (ratio.chain() instanceof Lacking lacking) {
                missing.merge(lacking.why(), runs.size(), Integer::sum);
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
                    + " of heteropolymers, proteins, forces or kinetics, which have no g");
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
                            case OTHER_METHOD ->
                                "are not by the same method, and take too long to sample here; run the spec with `method: mc`";
                            case NOT_CONVERGED -> "failed or did not converge";
                        }));
        return findings.build(results, List.of());
    }

    /** With as many monomers, and the same method and conditions. */
    private Point openChainLike(int row) {
        Function<Parameter, @Nullable Object> columns = parameter -> results.value(parameter, row);
        Map<Parameter, Object> values = new EnumMap<>(Parameter.class);
        values.put(Parameter.ARCHITECTURE, Keywords.lowerCase(Architecture.OPEN));
        values.put(Parameter.N, (int) results.number(Measure.MONOMERS, row));
        for (Parameter parameter : Axes.join(Axes.OF_METHOD, List.of(Parameter.BEAD_MASS))) {
            Object value = columns.apply(parameter);
            if (value != null) {
                values.put(parameter, value);
            }
        }
        PointTemplate template = PointTemplate.of(values, null, null);
        return Point.of(template, Methods.conditionsOf(template)::contains, columns);
    }

    private Chain solve(Point chain) {
        List<Sample> viscosity = new ArrayList<>();
        boolean wantsViscosity = !viscosities.isEmpty() && Methods.fills(Table.HYDRODYNAMICS, chain.template());
        return references.<Chain>solve(
                chain,
                wantsViscosity ? Map.of(Table.HYDRODYNAMICS, row -> viscosity.add(Viscosities.of(row))) : Map.of(),
                result -> new Solved(
                        Size.of(chain, result, Measure.RG2),
                        viscosity.stream().findFirst(),
                        Warnings.parse(result.measure(Measure.WARNING))),
                Lacking::new);
    }
}
