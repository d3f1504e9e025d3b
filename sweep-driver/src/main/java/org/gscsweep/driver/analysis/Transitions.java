package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.count;
import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.optionalText;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gscsweep.driver.analysis.Transition.Continuous;
import org.gscsweep.driver.analysis.Transition.FirstOrder;
import org.gscsweep.driver.analysis.Transition.Located;
import org.gscsweep.driver.analysis.Transition.NotFound;
import org.gscsweep.driver.analysis.Transition.Width;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/** The transitions of every u0 scan in the results, and how they change with size. */
public final class Transitions {
    /** The collapse of one kind of polymer, against its number of monomers. */
    public record BySize(
            List<Sample> thetas,
            List<Sample> widths,
            Optional<Extrapolation> limit,
            Optional<String> solvedBy,
            boolean leavesOutRows,
            Warnings warnings) {}

    /** The order of a group's points for {@link #bySize}. */
    public static final List<Parameter> SIZE_AND_U0 =
            Axes.join(Axes.SIZE, Axes.join(List.of(Parameter.U0), Axes.POOLED));

    // Flory's theory has the transition approach its limit, and narrow, as N^(−1/2).
    private static final double SHIFT_POWER = 0.5;
    private static final double NEAR_FLORYS = 0.05;
    private static final double WIDEST_USEFUL_ERROR = 0.05;

    private record Found(Collapse.Event event, Optional<Double> systematic, Optional<String> solvedBy, Parameter axis) {
        Optional<Located> located() {
            return as(Located.class, event.transition());
        }

        Optional<Located> inAttraction() {
            return located().filter(found -> axis == Parameter.U0);
        }
    }

    private static final List<ResultColumn<Found>> OF_A_SCAN = List.of(
            optionalReal("theta_u0", e -> e.inAttraction().map(Located::theta)),
            optionalReal("theta_error", e -> e.inAttraction().map(Located::thetaError)),
            optionalReal(
                    "peak_curvature",
                    e -> as(Continuous.class, e.event().transition()).map(Continuous::peakCurvature)),
            optionalReal("width", e -> width(e.event().transition()).map(Width.Known::value)),
            optionalReal(
                    "energy_jump",
                    e -> as(FirstOrder.class, e.event().transition()).map(FirstOrder::energyJump)),
            optionalText(
                    "order",
                    e -> as(Located.class, e.event().transition())
                            .filter(found -> !(found instanceof Transition.Sampled))
                            .map(found -> found instanceof FirstOrder ? "first" : "continuous")),
            optionalText("note", e -> note(e.event())),
            optionalText(
                    "kind",
                    e -> as(Located.class, e.event().transition())
                            .map(found -> Keywords.lowerCase(e.event().kind()))),
            optionalReal("theta_theory_error", Found::systematic),
            optionalText("axis", e -> Optional.of(e.axis().column())),
            optionalReal("crossing", e -> e.located().map(Located::theta)),
            optionalReal("crossing_error", e -> e.located().map(Located::thetaError)),
            ResultColumn.solvedBy(Found::solvedBy),
            optionalReal(
                    "width_error",
                    e -> width(e.event().transition()).map(Width.Known::error).filter(error -> error > 0)));

    private record Scaling(
            Optional<LineFit> widths,
            Optional<LocalExponents> sharpening,
            Optional<Extrapolation> theta,
            Sample smallest,
            Sample largest,
            int sizes,
            Optional<String> solvedBy,
            Parameter axis) {
        Optional<LocalExponents.Verdict> verdict() {
            return sharpening.map(local -> local.limit(
                    "width_exponent_infinite",
                    SHIFT_POWER,
                    limit -> Math.abs(limit - SHIFT_POWER) <= NEAR_FLORYS,
                    WIDEST_USEFUL_ERROR));
        }
    }

    private static final List<ResultColumn<Scaling>> ACROSS_SIZES = List.of(
            optionalReal("width_exponent", s -> s.widths().map(line -> -line.slope())),
            optionalReal("width_exponent_error", s -> s.widths().flatMap(LineFit::slopeError)),
            optionalReal("theta_infinite", s -> s.theta().map(Extrapolation::value)),
            optionalReal("theta_infinite_error", s -> s.theta().map(Extrapolation::error)),
            count("n_min", s -> (long) s.smallest().x()),
            count("n_max", s -> (long) s.largest().x()),
            count("sizes", Scaling::sizes),
            optionalReal(
                    "width_exponent_local",
                    s -> s.sharpening().map(local -> local.last().y())),
            optionalReal(
                    "width_exponent_infinite",
                    s -> s.verdict().flatMap(LocalExponents.Verdict::limit).map(Extrapolation::value)),
            optionalReal(
                    "width_exponent_infinite_error",
                    s -> s.verdict().flatMap(LocalExponents.Verdict::limit).map(Extrapolation::error)),
            optionalText("note", s -> s.verdict().flatMap(LocalExponents.Verdict::note)),
            optionalText("axis", s -> Optional.of(s.axis().column())),
            ResultColumn.solvedBy(Scaling::solvedBy));

    private Transitions() {}

    private static <T> Optional<T> as(Class<T> type, Object value) {
        return Optional.of(value).filter(type::isInstance).map(type::cast);
    }

    private static Optional<Width.Known> width(Transition transition) {
        return as(Located.class, transition).flatMap(found -> as(Width.Known.class, found.width()));
    }

    private static Optional<String> note(Collapse.Event event) {
        if (!(event.transition() instanceof Located found)) {
            return as(NotFound.class, event.transition()).map(NotFound::reason);
        }
        if (event.kind() == Collapse.Kind.VIRIAL) {
            return Optional.empty();
        }
        List<String> remarks = new ArrayList<>();
        if (event.isPartial()) {
            remarks.add("only part of the chain collapses: rg2 levels off above half of its first value");
        }
        as(Width.Unknown.class, found.width()).ifPresent(width -> remarks.add("no width: " + width.reason()));
        return remarks.stream().reduce((first, second) -> first + "; " + second);
    }

    private static Warnings warnings(PointGroup scan, Parameter axis, Collapse.Event event) {
        Warnings stored =
                Warnings.of(scan, k -> scan.number(axis, k) >= event.from() && scan.number(axis, k) <= event.to());
        return Pool.along(scan, k -> scan.number(axis, k), Measure.RG2).stream()
                .map(Pool::warnings)
                .reduce(stored, Warnings::and);
    }

    /** What the results must have. */
    public static Measure[] measures() {
        return new Measure[] {
            Measure.DE_DU0,
            Measure.ENERGY,
            Measure.FREE_ENERGY,
            Measure.DA_DU0,
            Measure.MINIMA,
            Measure.RG2,
            Measure.ETA_MAX,
            Measure.SECOND_VIRIAL
        };
    }

    /** A scan of fewer points than asked for gets no row. */
    public static Findings ofEachScan(ConvergedPoints results, int fewestPoints) {
        Findings.Builder<Found> findings = new Findings.Builder<>(OF_A_SCAN);
        long single = 0;
        long withoutNumber = 0;
        for (PointGroup family : results.groupsAlong(SIZE_AND_U0)) {
            for (PointGroup group : family.splitBy(Axes.SIZE)) {
                ScanEvents shown = ScanEvents.of(group, fewestPoints);
                List<Collapse.Event> events = shown.events();
                if (shown.leavesOutRows()) {
                    findings.note(OneMethod.LEFT_OUT);
                }
                single += events.isEmpty() && group.value(Parameter.PARTNER) == null ? group.size() : 0;
                for (Collapse.Event event : events) {
                    withoutNumber += event.transition() instanceof Located ? 0 : 1;
                    findings.add(
                            group.row(0),
                            new Found(event, shown.systematic(event), shown.solvedBy(), Parameter.U0),
                            warnings(group, Parameter.U0, event));
                }
            }
        }
        for (Parameter axis : otherAxes(results)) {
            for (PointGroup scan : results.groupsAlong(Axes.join(List.of(axis), Axes.POOLED))) {
                for (Collapse.Event event : VirialZeros.along(scan, axis)) {
                    findings.addAlong(
                            axis,
                            scan.row(0),
                            new Found(event, Optional.empty(), Optional.empty(), axis),
                            warnings(scan, axis, event));
                }
            }
        }
        if (single > 0) {
            findings.note("left out " + NumberText.count(single, "point") + " that no u0 scan of method "
                    + Methods.names(method -> method.givesEquilibria())
                    + " passes through");
        }
        if (withoutNumber > 0) {
            findings.note("no theta point in " + NumberText.count(withoutNumber, "row") + "; the note column says why");
        }
        return findings.build(results, List.of(Parameter.U0));
    }

    private static List<Parameter> otherAxes(ConvergedPoints results) {
        return results.distinct(Parameter.PARTNER).stream().allMatch(Objects::isNull)
                ? List.of()
                : VirialZeros.OTHER_AXES.stream()
                        .filter(axis -> results.distinct(axis).size() > 1)
                        .toList();
    }

    /** The width as N^(−width_exponent), and theta at infinite N, for each kind of polymer with two sizes or more. */
    public static Findings acrossSizes(ConvergedPoints results) {
        Findings.Builder<Scaling> findings = new Findings.Builder<>(ACROSS_SIZES);
        long lone = 0;
        for (Parameter axis : Axes.join(List.of(Parameter.U0), otherAxes(results))) {
            for (PointGroup family : results.groupsAlong(Axes.join(Axes.SIZE, Axes.join(List.of(axis), Axes.POOLED)))) {
                BySize found = bySize(family, axis);
                List<Sample> thetas = found.thetas();
                if (found.leavesOutRows()) {
                    findings.note(OneMethod.LEFT_OUT);
                }
                if (thetas.size() < 2) {
                    lone += axis == Parameter.U0 && family.value(Parameter.PARTNER) == null ? family.size() : 0;
                    continue;
                }
                Optional<List<Sample>> known = Optional.of(found.widths()).filter(each -> each.size() >= 2);
                Optional<LineFit> widths = known.map(LineFit::powerLaw);
                Optional<LocalExponents> sharpening = known.map(each -> new LocalExponents(each, -1));
                // Two sizes show no drift, but an exponent far from Flory's is none of the limit.
                boolean drifts = widths.filter(line -> Math.abs(line.slope() + SHIFT_POWER) > NEAR_FLORYS)
                        .isPresent();
                findings.addAlong(
                        axis,
                        family.row(0),
                        new Scaling(
                                widths,
                                sharpening,
                                found.limit(),
                                thetas.get(0),
                                thetas.get(thetas.size() - 1),
                                thetas.size(),
                                found.solvedBy(),
                                axis),
                        drifts ? found.warnings().and(Warnings.CROSSOVER) : found.warnings());
            }
        }
        if (lone > 0) {
            findings.note("across sizes, left out " + NumberText.count(lone, "point")
                    + " of polymers that have a theta point at fewer than two sizes");
        }
        return findings.build(results, SIZE_AND_U0);
    }

    /** A theta's error is a bound and not a standard error, so it must not weight the fit. */
    private static List<Sample> withoutErrors(List<Sample> thetas) {
        return thetas.stream().map(theta -> new Sample(theta.x(), theta.y())).toList();
    }

    public static BySize bySize(PointGroup family) {
        return bySize(family, Parameter.U0);
    }

    private static BySize bySize(PointGroup family, Parameter axis) {
        List<Sample> thetas = new ArrayList<>();
        List<Sample> widths = new ArrayList<>();
        Warnings warnings = Warnings.NONE;
        List<PointGroup> scans = family.splitBy(Axes.SIZE);
        List<ScanEvents> shown = axis == Parameter.U0
                ? ScanEvents.ofEach(scans)
                : scans.stream().map(scan -> ScanEvents.ofVirial(scan, axis)).toList();
        Optional<String> solvedBy = Optional.empty();
        for (int k = 0; k < scans.size(); k++) {
            PointGroup group = scans.get(k);
            double monomers = group.number(Measure.MONOMERS, 0);
            List<Collapse.Event> events = shown.get(k).events();
            for (Collapse.Event event : events) {
                if ((event.kind() == Collapse.Kind.COLLAPSE
                                || (event.kind() == Collapse.Kind.VIRIAL && events.size() == 1))
                        && event.transition() instanceof Located located) {
                    solvedBy = shown.get(k).solvedBy();
                    thetas.add(new Sample(monomers, located.theta(), located.thetaError()));
                    width(located)
                            .filter(width -> width.value() > 0)
                            .ifPresent(width -> widths.add(new Sample(monomers, width.value(), width.error())));
                    warnings = warnings.and(warnings(group, axis, event));
                }
            }
        }
        return new BySize(
                thetas,
                widths,
                Extrapolation.of(
                        thetas,
                        family.value(Parameter.PARTNER) == null ? Transitions::withoutErrors : UnaryOperator.identity(),
                        SHIFT_POWER),
                solvedBy,
                shown.stream().anyMatch(ScanEvents::leavesOutRows),
                warnings);
    }
}
