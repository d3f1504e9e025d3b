package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.count;
import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.store.Snapshot;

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
            Optional<Double> systematic,
            Optional<LineFit> viscosity,
            Optional<String> solvedBy) {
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
            optionalReal("nu_theory_error", Fit::systematic),
            optionalReal("mark_houwink_k", fit -> fit.viscosity().map(line -> Math.exp(line.intercept()))),
            optionalReal("mark_houwink_a", fit -> fit.viscosity().map(LineFit::slope)),
            optionalReal("mark_houwink_a_error", fit -> fit.viscosity().flatMap(LineFit::slopeError)),
            ResultColumn.solvedBy(Fit::solvedBy));

    private record Step(long from, long to, Sample exponent, Optional<Double> systematic, Optional<String> solvedBy) {}

    private static final List<ResultColumn<Step>> LOCAL = List.of(
            count("n_low", Step::from),
            count("n_high", Step::to),
            real("nu_local", step -> step.exponent().y()),
            optionalReal(
                    "nu_local_error",
                    step -> Optional.of(step.exponent())
                            .filter(Sample::isStatistical)
                            .map(Sample::error)),
            optionalReal("nu_local_theory_error", Step::systematic),
            ResultColumn.solvedBy(Step::solvedBy));

    /** The sizes of one group, by one method, and the stored ones behind them. */
    private record Series(PointGroup group, List<Size> stored, List<Sample> sizes, Optional<String> solvedBy) {
        /** Of the points from one size to another. */
        Warnings warnings(int first, int last) {
            DoublePredicate isBetween = monomers -> monomers >= sizes.get(first).x()
                    && monomers <= sizes.get(last).x();
            return stored.stream()
                    .filter(size -> isBetween.test(size.value().x()))
                    .map(size -> size.stored().warnings())
                    .reduce(Warnings.of(group, k -> isBetween.test(group.number(Measure.MONOMERS, k))), Warnings::and);
        }
    }

    private final ConvergedPoints results;
    private final Window window;
    private final Viscosities viscosities;

    /** The results must have {@code RG2}. */
    public SwellingFits(ConvergedPoints results, Viscosities viscosities, Window window) {
        this.viscosities = viscosities;
        this.results = results;
        this.window = window;
    }

    public static SwellingFits of(Snapshot snapshot, Window window) throws IOException {
        return new SwellingFits(ConvergedPoints.load(snapshot, Measure.RG2), Viscosities.in(snapshot), window);
    }

    /** Those that a fit of this group takes, against the number of monomers. */
    public static List<Sample> sizesOf(PointGroup group) {
        List<Size> stored = Size.along(group, k -> group.number(Measure.MONOMERS, k), Measure.RG2);
        OneMethod oneMethod = group.results().oneMethod();
        return oneMethod.by(oneMethod.routeFor(stored), stored);
    }

    public Findings overall() {
        Findings.Builder<Fit> findings = new Findings.Builder<>(OVERALL);
        forEachGroup(findings, series -> {
            PointGroup group = series.group();
            List<Sample> sizes = series.sizes();
            ExponentTrend trend = ExponentTrend.of(group, sizes);
            Set<Double> fitted = sizes.stream().map(Sample::x).collect(Collectors.toSet());
            DoubleSummaryStatistics used = IntStream.range(0, group.size())
                    .filter(k -> fitted.contains(group.number(Measure.MONOMERS, k)))
                    .mapToDouble(k -> nominalSize(group, k))
                    .filter(this::isInWindow)
                    .summaryStatistics();
            Fit fit = new Fit(
                    LineFit.powerLaw(sizes),
                    used,
                    trend.local().get(sizes.size() - 2).y(),
                    trend.verdict(),
                    systematic(sizes),
                    Optional.of(viscosities.againstMass(group).stream()
                                    .filter(each ->
                                            fitted.contains(Math.rint(each.x() / group.number(Parameter.BEAD_MASS, 0))))
                                    .toList())
                            .filter(found -> found.size() > 1)
                            .map(LineFit::powerLaw),
                    series.solvedBy());
            Warnings warnings = series.warnings(0, sizes.size() - 1);
            findings.add(
                    group.row(0),
                    fit,
                    trend.straddlesTheCollapse() ? warnings.and(Warnings.STRADDLES_COLLAPSE) : warnings);
        });
        return findings.build(results, Axes.SIZE);
    }

    public Findings local() {
        Findings.Builder<Step> findings = new Findings.Builder<>(LOCAL);
        forEachGroup(findings, series -> {
            List<Sample> sizes = series.sizes();
            List<Sample> local = ExponentTrend.of(series.group(), sizes).local();
            for (int k = 0; k < local.size(); k++) {
                findings.add(
                        series.group().row(0),
                        new Step(
                                (long) sizes.get(k).x(),
                                (long) sizes.get(k + 1).x(),
                                local.get(k),
                                systematic(sizes.subList(k, k + 2)),
                                series.solvedBy()),
                        series.warnings(k, k + 1));
            }
        });
        return findings.build(results, Axes.SIZE);
    }

    private static Optional<Double> systematic(List<Sample> sizes) {
        return LineFit.systematicOfExponent(sizes).map(error -> error / 2);
    }

    private void forEachGroup(Findings.Builder<?> findings, Consumer<Series> action) {
        long tooSmall = 0;
        long outside = 0;
        long refined = 0;

        for (PointGroup group : results.groupsAlong(Axes.join(Axes.SIZE, Axes.POOLED))) {
            if (results.wasAddedByRefinement(group.row(0))) {
                refined += group.size();
                continue;
            }
            for (int k = 0; k < group.size(); k++) {
                outside += isInWindow(nominalSize(group, k)) ? 0 : 1;
            }
            List<Size> stored = Size.along(
                    group,
                    k -> isInWindow(nominalSize(group, k)) ? group.number(Measure.MONOMERS, k) : Double.NaN,
                    Measure.RG2);
            OneMethod.Route route = results.oneMethod().routeFor(stored);
            List<Sample> sizes = results.oneMethod().by(route, stored);
            if (route.leavesOutRows()) {
                findings.note(OneMethod.LEFT_OUT);
            }
            if (sizes.size() < 2) {
                tooSmall++;
            } else {
                action.accept(new Series(group, stored, sizes, OneMethod.solvedBy(route, stored)));
                group.method().swelling().caveat().ifPresent(findings::note);
            }
        }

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

    private static double nominalSize(PointGroup group, int k) {
        double n = group.number(Parameter.N, k);
        return Double.isNaN(n) ? group.number(Measure.MONOMERS, k) : n;
    }
}
