package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.table.Measure;

/** Fits rg2 = b²·N^(2ν), with N the true number of monomers, to each group of points that differ only in size. */
public final class SwellingFits {
    /** The sizes to use, ends included: {@code n} where a point has one, and otherwise its monomers. */
    public record Window(double least, double most) {
        public static final Window ALL = new Window(0, Double.POSITIVE_INFINITY);
    }

    public static final String CAVEAT =
            "in good solvent the GSC exponent drifts up to 2/3 with N, an artefact of the theory; the real value is 0.588";

    // The leading correction to a swollen Gaussian chain's size falls as N^(−1/3).
    private static final double CORRECTION_POWER = 1.0 / 3;

    // Near the theta point the exponent is still crossing over, and an extrapolation says nothing.
    private static final double WIDEST_USEFUL_ERROR = 0.008;

    private final PointCloud cloud;
    private final Window window;

    /** The cloud must have {@code RG2} and its error. */
    public SwellingFits(PointCloud cloud, Window window) {
        this.cloud = cloud;
        this.window = window;
    }

    public Findings overall() {
        Findings findings = new Findings(
                cloud,
                Axes.SIZE,
                "nu",
                "nu_error",
                "b2",
                "b2_error",
                "n_min",
                "n_max",
                "points",
                "nu_local",
                "nu_infinite",
                "nu_infinite_error");
        forEachGroup(findings, (group, sizes) -> {
            LineFit line = LineFit.powerLaw(sizes);
            List<Sample> local = localExponents(sizes);
            Extrapolation limit = Extrapolation.of(local, CORRECTION_POWER).ifKnownTo(WIDEST_USEFUL_ERROR);
            double b2 = Math.exp(line.intercept());
            var used = IntStream.range(0, group.size())
                    .mapToDouble(k -> nominalSize(group, k))
                    .filter(this::isInWindow)
                    .summaryStatistics();
            findings.add(group.row(0), new double[] {
                line.slope() / 2,
                line.slopeError() / 2,
                b2,
                b2 * line.interceptError(),
                used.getMin(),
                used.getMax(),
                (double) used.getCount(),
                local.get(local.size() - 1).y(),
                limit.value(),
                limit.error()
            });
        });
        return findings;
    }

    public Findings local() {
        Findings findings = new Findings(cloud, Axes.SIZE, "n_low", "n_high", "nu_local", "nu_local_error");
        forEachGroup(findings, (group, sizes) -> {
            List<Sample> local = localExponents(sizes);
            for (int k = 0; k < local.size(); k++) {
                findings.add(group.row(0), new double[] {
                    sizes.get(k).x(),
                    sizes.get(k + 1).x(),
                    local.get(k).y(),
                    local.get(k).error()
                });
            }
        });
        return findings;
    }

    /** The exponent between each two neighbouring sizes, at their geometric mean. */
    public static List<Sample> localExponents(List<Sample> sizes) {
        List<Sample> exponents = new ArrayList<>();
        for (int k = 0; k + 1 < sizes.size(); k++) {
            LineFit line = LineFit.powerLaw(sizes.subList(k, k + 2));
            exponents.add(new Sample(
                    Math.sqrt(sizes.get(k).x() * sizes.get(k + 1).x()), line.slope() / 2, line.slopeError() / 2));
        }
        return exponents;
    }

    private void forEachGroup(Findings findings, BiConsumer<Group, List<Sample>> action) {
        long tooSmall = 0;
        long outside = 0;
        for (Group group : cloud.groupsAlong(Axes.join(Axes.SIZE, Axes.POOLED))) {
            for (int k = 0; k < group.size(); k++) {
                outside += isInWindow(nominalSize(group, k)) ? 0 : 1;
            }
            List<Sample> sizes = Sample.of(
                    group,
                    k -> isInWindow(nominalSize(group, k)) ? group.number(Measure.MONOMERS, k) : Double.NaN,
                    Measure.RG2);
            if (sizes.size() < 2) {
                tooSmall++;
            } else {
                action.accept(group, sizes);
            }
        }
        if (outside > 0) {
            findings.note("left out " + NumberText.count(outside, "point") + " outside the window of sizes");
        }
        if (tooSmall > 0) {
            findings.note(
                    "left out " + NumberText.count(tooSmall, "group") + " too small to fit, with fewer than two sizes");
        }
    }

    private boolean isInWindow(double size) {
        return size >= window.least() && size <= window.most();
    }

    private static double nominalSize(Group group, int k) {
        double n = group.number(Parameter.N, k);
        return Double.isNaN(n) ? group.number(Measure.MONOMERS, k) : n;
    }
}
