package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.common.NumberText;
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

    private Transitions() {}

    /** What the cloud must have. */
    public static Measure[] measures() {
        return new Measure[] {Measure.DE_DU0, Measure.ENERGY, Measure.FREE_ENERGY, Measure.E_LJ, Measure.MINIMA};
    }

    public static Findings ofEachScan(PointCloud cloud) {
        Findings findings = new Findings(
                cloud,
                List.of(Parameter.U0),
                "theta_u0",
                "theta_error",
                "peak_curvature",
                "width",
                "energy_jump",
                "order",
                "note");
        long single = 0;
        long withoutNumber = 0;
        for (Group family : cloud.groupsAlong(SIZE_AND_U0)) {
            for (Group group : family.splitBy(Axes.SIZE)) {
                Scan scan = new Scan(group);
                if (scan.intervals() == 0) {
                    single += group.size();
                    continue;
                }
                for (Transition t : Transition.in(scan)) {
                    withoutNumber += t.isLocated() ? 0 : 1;
                    double[] numbers = {t.theta(), t.thetaError(), t.peakCurvature(), t.width(), t.energyJump()};
                    findings.add(group.row(0), numbers, t.order(), t.note());
                }
            }
        }
        if (single > 0) {
            findings.note(
                    "left out " + NumberText.count(single, "point") + " that no u0 scan of method gsc passes through");
        }
        if (withoutNumber > 0) {
            findings.note("no theta point in " + NumberText.count(withoutNumber, "row")
                    + ": the scan is too coarse or misses the transition; see the note column");
        }
        return findings;
    }

    /** The width as N^(−width_exponent), and theta at infinite N, for each kind of polymer with two sizes or more. */
    public static Findings acrossSizes(PointCloud cloud) {
        Findings findings = new Findings(
                cloud,
                SIZE_AND_U0,
                "width_exponent",
                "width_exponent_error",
                "theta_infinite",
                "theta_infinite_error",
                "n_min",
                "n_max",
                "sizes");
        for (Group family : cloud.groupsAlong(SIZE_AND_U0)) {
            BySize found = bySize(family);
            List<Sample> thetas = found.thetas();
            if (thetas.size() >= 2) {
                LineFit width = found.widths().size() >= 2
                        ? LineFit.powerLaw(found.widths())
                        : new LineFit(Double.NaN, Double.NaN, 0, 0, 0);
                Extrapolation limit = Extrapolation.of(
                        thetas.stream().map(t -> new Sample(t.x(), t.y())).toList(), SHIFT_POWER);
                Sample largest = thetas.get(thetas.size() - 1);
                findings.add(family.row(0), new double[] {
                    -width.slope(),
                    width.slopeError(),
                    limit.value(),
                    Math.hypot(limit.error(), largest.error()),
                    thetas.get(0).x(),
                    largest.x(),
                    thetas.size()
                });
            }
        }
        return findings;
    }

    public static BySize bySize(Group family) {
        BySize found = new BySize(new ArrayList<>(), new ArrayList<>());
        for (Group group : family.splitBy(Axes.SIZE)) {
            if (group.size() > 1) {
                Transition first = Transition.in(new Scan(group)).get(0);
                double monomers = group.number(Measure.MONOMERS, 0);
                if (first.isLocated()) {
                    found.thetas().add(new Sample(monomers, first.theta(), first.thetaError()));
                }
                if (first.width() > 0) {
                    found.widths().add(new Sample(monomers, first.width()));
                }
            }
        }
        return found;
    }
}
