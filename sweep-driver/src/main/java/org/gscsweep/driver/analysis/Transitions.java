package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.count;
import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.optionalText;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gscsweep.driver.analysis.Transition.Continuous;
import org.gscsweep.driver.analysis.Transition.FirstOrder;
import org.gscsweep.driver.analysis.Transition.Located;
import org.gscsweep.driver.analysis.Transition.NotFound;
import org.gscsweep.driver.analysis.Transition.Width;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.table.Measure;

/** The transitions of every u0 scan in a cloud, and how they change with size. */
public final class Transitions {
    /** Of one kind of polymer, against its number of monomers; for each size, the transition at the lowest u0. */
    public record BySize(List<Sample> thetas, List<Sample> widths) {}

    /** The order of a group's points for {@link #bySize}. */
    public static final List<Parameter> SIZE_AND_U0 = Axes.join(Axes.SIZE, List.of(Parameter.U0));

    // Flory's theory has the transition approach its limit as N^(−1/2).
    private static final double SHIFT_POWER = 0.5;

    private static final List<ResultColumn<Transition>> OF_A_SCAN = List.of(
            optionalReal("theta_u0", t -> as(Located.class, t).map(Located::theta)),
            optionalReal("theta_error", t -> as(Located.class, t).map(Located::thetaError)),
            optionalReal("peak_curvature", t -> as(Continuous.class, t).map(Continuous::peakCurvature)),
            optionalReal("width", Transitions::width),
            optionalReal("energy_jump", t -> as(FirstOrder.class, t).map(FirstOrder::energyJump)),
            optionalText(
                    "order",
                    t -> as(Located.class, t).map(found -> found instanceof FirstOrder ? "first" : "continuous")),
            optionalText("note", Transitions::note));

    private record Scaling(
            Optional<LineFit> widths, Optional<Extrapolation> theta, Sample smallest, Sample largest, int sizes) {}

    private static final List<ResultColumn<Scaling>> ACROSS_SIZES = List.of(
            optionalReal("width_exponent", s -> s.widths().map(line -> -line.slope())),
            optionalReal("width_exponent_error", s -> s.widths().flatMap(LineFit::slopeError)),
            optionalReal("theta_infinite", s -> s.theta().map(Extrapolation::value)),
            optionalReal(
                    "theta_infinite_error",
                    s -> s.theta()
                            .map(limit -> Math.hypot(limit.error(), s.largest().error()))),
            count("n_min", s -> (long) s.smallest().x()),
            count("n_max", s -> (long) s.largest().x()),
            count("sizes", Scaling::sizes));

    private Transitions() {}

    private static <T> Optional<T> as(Class<T> type, Object value) {
        return Optional.of(value).filter(type::isInstance).map(type::cast);
    }

    private static Optional<Double> width(Transition transition) {
        return as(Located.class, transition)
                .flatMap(found -> as(Width.Known.class, found.width()))
                .map(Width.Known::value);
    }

    private static Optional<String> note(Transition transition) {
        return transition instanceof Located found
                ? as(Width.Unknown.class, found.width()).map(width -> "no width: " + width.reason())
                : as(NotFound.class, transition).map(NotFound::reason);
    }

    /** What the cloud must have. */
    public static Measure[] measures() {
        return new Measure[] {Measure.DE_DU0, Measure.ENERGY, Measure.FREE_ENERGY, Measure.DA_DU0, Measure.MINIMA};
    }

    public static Findings ofEachScan(PointCloud cloud) {
        Findings.Builder<Transition> findings = new Findings.Builder<>(OF_A_SCAN);
        long single = 0;
        long withoutNumber = 0;
        for (Group family : cloud.groupsAlong(SIZE_AND_U0)) {
            for (Group group : family.splitBy(Axes.SIZE)) {
                Scan scan = Scan.of(group);
                if (scan.intervals() == 0) {
                    single += group.size();
                    continue;
                }
                for (Transition t : Transition.in(scan)) {
                    withoutNumber += t instanceof Located ? 0 : 1;
                    findings.add(group.row(0), t);
                }
            }
        }
        if (single > 0) {
            findings.note("left out " + NumberText.count(single, "point") + " that no u0 scan of method "
                    + Methods.names(method -> method.measures().contains(Measure.DE_DU0)) + " passes through");
        }
        if (withoutNumber > 0) {
            findings.note("no theta point in " + NumberText.count(withoutNumber, "row")
                    + ": the scan is too coarse or misses the transition; see the note column");
        }
        return findings.build(cloud, List.of(Parameter.U0));
    }

    /** The width as N^(−width_exponent), and theta at infinite N, for each kind of polymer with two sizes or more. */
    public static Findings acrossSizes(PointCloud cloud) {
        Findings.Builder<Scaling> findings = new Findings.Builder<>(ACROSS_SIZES);
        for (Group family : cloud.groupsAlong(SIZE_AND_U0)) {
            BySize found = bySize(family);
            List<Sample> thetas = found.thetas();
            if (thetas.size() >= 2) {
                Optional<LineFit> widths = Optional.of(found.widths())
                        .filter(known -> known.size() >= 2)
                        .map(LineFit::powerLaw);
                Optional<Extrapolation> limit = Extrapolation.of(
                        thetas.stream().map(t -> new Sample(t.x(), t.y())).toList(), SHIFT_POWER);
                findings.add(
                        family.row(0),
                        new Scaling(widths, limit, thetas.get(0), thetas.get(thetas.size() - 1), thetas.size()));
            }
        }
        return findings.build(cloud, SIZE_AND_U0);
    }

    public static BySize bySize(Group family) {
        BySize found = new BySize(new ArrayList<>(), new ArrayList<>());
        for (Group group : family.splitBy(Axes.SIZE)) {
            if (group.size() > 1) {
                Transition first = Transition.in(Scan.of(group)).get(0);
                double monomers = group.number(Measure.MONOMERS, 0);
                if (first instanceof Located located) {
                    found.thetas().add(new Sample(monomers, located.theta(), located.thetaError()));
                }
                width(first)
                        .filter(width -> width > 0)
                        .ifPresent(width -> found.widths().add(new Sample(monomers, width)));
            }
        }
        return found;
    }
}
