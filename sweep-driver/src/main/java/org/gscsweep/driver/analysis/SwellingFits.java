package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.count;
import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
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

    private record Fit(LineFit line, DoubleSummaryStatistics used, double lastExponent, Optional<Extrapolation> limit) {
        double prefactor() {
            return Math.exp(line.intercept());
        }
    }

    private static final List<ResultColumn<Fit>> OVERALL = List.of(
            real("nu", fit -> fit.line().slope() / 2),
            optionalReal("nu_error", fit -> exponentError(fit.line())),
            real("b2", Fit::prefactor),
            optionalReal("b2_error", fit -> fit.line().interceptError().map(error -> fit.prefactor() * error)),
            count("n_min", fit -> (long) fit.used().getMin()),
            count("n_max", fit -> (long) fit.used().getMax()),
            count("points", fit -> fit.used().getCount()),
            real("nu_local", Fit::lastExponent),
            optionalReal("nu_infinite", fit -> fit.limit().map(Extrapolation::value)),
            optionalReal("nu_infinite_error", fit -> fit.limit().map(Extrapolation::error)));

    private record Step(long from, long to, Sample exponent) {}

    private static final List<ResultColumn<Step>> LOCAL = List.of(
            count("n_low", Step::from),
            count("n_high", Step::to),
            real("nu_local", step -> step.exponent().y()),
            optionalReal(
                    "nu_local_error",
                    step -> Optional.of(step.exponent())
                            .filter(Sample::isStatistical)
                            .map(Sample::error)));

    private final PointCloud cloud;
    private final Window window;

    /** The cloud must have {@code RG2} and its error. */
    public SwellingFits(PointCloud cloud, Window window) {
        this.cloud = cloud;
        this.window = window;
    }

    public Findings overall() {
        Findings.Builder<Fit> findings = new Findings.Builder<>(OVERALL);
        forEachGroup(findings, (group, sizes) -> {
            List<Sample> local = localExponents(sizes);
            Optional<Extrapolation> limit =
                    Extrapolation.of(local, CORRECTION_POWER).filter(found -> found.error() <= WIDEST_USEFUL_ERROR);
            DoubleSummaryStatistics used = IntStream.range(0, group.size())
                    .mapToDouble(k -> nominalSize(group, k))
                    .filter(this::isInWindow)
                    .summaryStatistics();
            findings.add(
                    group.row(0),
                    new Fit(
                            LineFit.powerLaw(sizes),
                            used,
                            local.get(local.size() - 1).y(),
                            limit));
        });
        return findings.build(cloud, Axes.SIZE);
    }

    public Findings local() {
        Findings.Builder<Step> findings = new Findings.Builder<>(LOCAL);
        forEachGroup(findings, (group, sizes) -> {
            List<Sample> local = localExponents(sizes);
            for (int k = 0; k < local.size(); k++) {
                findings.add(
                        group.row(0),
                        new Step(
                                (long) sizes.get(k).x(), (long) sizes.get(k + 1).x(), local.get(k)));
            }
        });
        return findings.build(cloud, Axes.SIZE);
    }

    private static Optional<Double> exponentError(LineFit line) {
        return line.slopeError().map(error -> error / 2);
    }

    /** The exponent between each two neighbouring sizes, at their geometric mean. */
    public static List<Sample> localExponents(List<Sample> sizes) {
        List<Sample> exponents = new ArrayList<>();
        for (int k = 0; k + 1 < sizes.size(); k++) {
            LineFit line = LineFit.powerLaw(sizes.subList(k, k + 2));
            double size = Math.sqrt(sizes.get(k).x() * sizes.get(k + 1).x());
            double exponent = line.slope() / 2;
            exponents.add(exponentError(line)
                    .map(error -> new Sample(size, exponent, error))
                    .orElse(new Sample(size, exponent)));
        }
        return exponents;
    }

    private void forEachGroup(Findings.Builder<?> findings, BiConsumer<Group, List<Sample>> action) {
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
