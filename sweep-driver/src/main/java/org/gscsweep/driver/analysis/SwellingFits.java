package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.count;
import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.driver.table.Measure;

/** Fits rg2 = b²·N^(2ν), with N the true number of monomers, to each group of points that differ only in size. */
public final class SwellingFits {
    /** The sizes to use, ends included: {@code n} where a point has one, and otherwise its monomers. */
    public record Window(double least, double most) {
        public static final Window ALL = new Window(0, Double.POSITIVE_INFINITY);
    }

    private record Fit(
            LineFit line,
            DoubleSummaryStatistics used,
            double lastExponent,
            LocalExponents.Verdict verdict,
            Optional<Double> systematic) {
        double prefactor() {
            return Math.exp(line.intercept());
        }
    }

    private static final List<ResultColumn<Fit>> OVERALL = List.of(
            real("nu", fit -> fit.line().slope() / 2),
            optionalReal("nu_error", fit -> fit.line().slopeError().map(error -> error / 2)),
            real("b2", Fit::prefactor),
            optionalReal("b2_error", fit -> fit.line().interceptError().map(error -> fit.prefactor() * error)),
            count("n_min", fit -> (long) fit.used().getMin()),
            count("n_max", fit -> (long) fit.used().getMax()),
            count("points", fit -> fit.used().getCount()),
            real("nu_local", Fit::lastExponent),
            optionalReal("nu_infinite", fit -> fit.verdict().limit().map(Extrapolation::value)),
            optionalReal("nu_infinite_error", fit -> fit.verdict().limit().map(Extrapolation::error)),
            ResultColumn.optionalText("note", fit -> fit.verdict().note()),
            optionalReal("nu_theory_error", Fit::systematic));

    private record Step(long from, long to, Sample exponent, Optional<Double> systematic) {}

    private static final List<ResultColumn<Step>> LOCAL = List.of(
            count("n_low", Step::from),
            count("n_high", Step::to),
            real("nu_local", step -> step.exponent().y()),
            optionalReal(
                    "nu_local_error",
                    step -> Optional.of(step.exponent())
                            .filter(Sample::isStatistical)
                            .map(Sample::error)),
            optionalReal("nu_local_theory_error", Step::systematic));

    private final PointCloud cloud;
    private final Window window;

    /** The cloud must have {@code RG2}. */
    public SwellingFits(PointCloud cloud, Window window) {
        this.cloud = cloud;
        this.window = window;
    }

    public static SwellingFits of(Snapshot snapshot, Window window) throws IOException {
        return new SwellingFits(PointCloud.load(snapshot, Measure.RG2), window);
    }

    public Findings overall() {
        Findings.Builder<Fit> findings = new Findings.Builder<>(OVERALL);
        forEachGroup(findings, (group, pools) -> {
            List<Sample> sizes =
                    Sample.comparable(pools.stream().map(Pool::mean).toList());
            ExponentTrend trend = ExponentTrend.of(group, sizes);
            DoubleSummaryStatistics used = IntStream.range(0, group.size())
                    .mapToDouble(k -> nominalSize(group, k))
                    .filter(this::isInWindow)
                    .summaryStatistics();
            Fit fit = new Fit(
                    LineFit.powerLaw(sizes),
                    used,
                    trend.local().get(sizes.size() - 2).y(),
                    trend.verdict(),
                    systematic(sizes));
            Warnings warnings = warnings(group, pools);
            findings.add(
                    group.row(0),
                    fit,
                    trend.straddlesTheCollapse() ? warnings.and(Warnings.STRADDLES_COLLAPSE) : warnings);
        });
        return findings.build(cloud, Axes.SIZE);
    }

    public Findings local() {
        Findings.Builder<Step> findings = new Findings.Builder<>(LOCAL);
        forEachGroup(findings, (group, pools) -> {
            List<Sample> sizes =
                    Sample.comparable(pools.stream().map(Pool::mean).toList());
            List<Sample> local = ExponentTrend.of(group, sizes).local();
            for (int k = 0; k < local.size(); k++) {
                findings.add(
                        group.row(0),
                        new Step(
                                (long) sizes.get(k).x(),
                                (long) sizes.get(k + 1).x(),
                                local.get(k),
                                systematic(sizes.subList(k, k + 2))),
                        warnings(group, pools.subList(k, k + 2)));
            }
        });
        return findings.build(cloud, Axes.SIZE);
    }

    private static Optional<Double> systematic(List<Sample> sizes) {
        return LineFit.systematicOfExponent(sizes).map(error -> error / 2);
    }

    /** Of the points behind some neighbouring sizes. */
    private static Warnings warnings(Group group, List<Pool> sizes) {
        double least = sizes.get(0).mean().x();
        double most = sizes.get(sizes.size() - 1).mean().x();
        Warnings stored = Warnings.of(
                group, k -> group.number(Measure.MONOMERS, k) >= least && group.number(Measure.MONOMERS, k) <= most);
        return sizes.stream().map(Pool::warnings).reduce(stored, Warnings::and);
    }

    private void forEachGroup(Findings.Builder<?> findings, BiConsumer<Group, List<Pool>> action) {
        long tooSmall = 0;
        long outside = 0;
        long refined = 0;
        Set<String> caveats = new LinkedHashSet<>();
        for (Group group : cloud.groupsAlong(Axes.join(Axes.SIZE, Axes.POOLED))) {
            if (cloud.wasAddedByRefinement(group.row(0))) {
                refined += group.size();
                continue;
            }
            for (int k = 0; k < group.size(); k++) {
                outside += isInWindow(nominalSize(group, k)) ? 0 : 1;
            }
            List<Pool> sizes = Pool.along(
                    group,
                    k -> isInWindow(nominalSize(group, k)) ? group.number(Measure.MONOMERS, k) : Double.NaN,
                    Measure.RG2);
            if (sizes.size() < 2) {
                tooSmall++;
            } else {
                action.accept(group, sizes);
                group.method().swelling().caveat().ifPresent(caveats::add);
            }
        }
        caveats.forEach(findings::note);
        if (refined > 0) {
            findings.note("left out " + NumberText.count(refined, "point") + " that `refine` added");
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
