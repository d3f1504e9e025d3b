package org.gscsweep.driver.match;

import org.gscsweep.driver.solve.PointResult;

import org.hipparchus.util.MathArrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.gscsweep.driver.analysis.LineFit;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figure.Figure;
import org.gscsweep.driver.figure.Thinning;
import org.gscsweep.driver.format.ScatteringCurve.Unit;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.kernel.Observables;
import org.hipparchus.analysis.UnivariateFunction;

/** Fits I(q) = scale · P(q) + background to a scattering curve, with one parameter of P free. */
public final class CurveMatch {

    // In 1/nm. Beyond it, the shapes of the residues themselves count.
    private static final double USUAL_LARGEST_Q = 2.5;
    private static final int FITTED = 3;
    private static final int FEWEST_POINTS = 8;

    private static final int DRAWN_POINTS = 90;
    private static final double POOR_FIT = 2;
    // The errors are then twice the scatter.
    private static final double TOO_GOOD_A_FIT = 0.25;
    // As a factor. Guinier's law is rough for a coil, and the model for a real chain.
    private static final double SAME_SIZE = 1.5;
    // Halfway, on a log scale, to the factor of ten between the units.
    private static final double WRONG_UNIT = Math.sqrt(10);

    // A sampler's gives way to its smooth stand-in.
 private Variation variation;
    private final Unit unit;
    // From the file's q to the model's.
    private final double toModel;

    /** What the user allows, of which the fit takes by default only the start. */
    private final List<Sample> chosen;

    private final List<Sample> curve;
    private final Map<Double, Fit> fits = new ConcurrentSkipListMap<>();

    /**
     * @param least like {@code most}, a q in the file's unit
     * @param nanometres the model's unit of length
     */
    public CurveMatch(
            Variation variation,
            List<double[]> rows,
            Unit unit,
            double least,
            Optional<Double> most,
            double nanometres) {
        this.variation = variation;
        this.unit = unit;
        toModel = unit.inANanometre() * nanometres;

        double end = most.orElse(USUAL_LARGEST_Q / unit.inANanometre());
        chosen = rows.stream()
                .map(row -> new Sample(row[0], row[1], row[2]))
                .filter(point -> point.x() >= least && point.x() <= most.orElse(Double.POSITIVE_INFINITY))
                .toList();
        curve = chosen.stream().filter(point -> point.x() <= end).toList();
        if (curve.stream().map(Sample::x).distinct().count() < FEWEST_POINTS) {
            throw new BadInputException("the curve has fewer than " + FEWEST_POINTS + " values of q from "
                    + NumberText.exact(least) + " to " + NumberText.exact(end) + "/" + unit.symbol()
                    + "; check --q-unit, --q-min and --q-max");
        }
    }

    /** The line through intensity against P, with P as a function of the file's q. */
    private record Fit(UnivariateFunction formFactor, LineFit line, double radius) {
        double intensity(double q) {
            return line.slope() * formFactor.value(q) + line.intercept();
        }
    }

    private Fit fit(double value) {
        return fits.computeIfAbsent(value, this::solveAndFit);
    }

    private Fit solveAndFit(double value) {
        return fitOf(variation.at(value));
    }

    private Fit fitOf(List<Map.Entry<PointResult, Double>> shares) {
        double radius = shares.stream().mapToDouble(each -> each.getValue() * each.getKey().number(Measure.RG)).sum();
        UnivariateFunction spline = new FormFactorCurve(
                waveNumbers -> shares.stream()
                        .map(each -> MathArrays.scale(each.getValue(), each.getKey().observables().orElseThrow().formFactors(MathArrays.scale(toModel, waveNumbers))))
                        .reduce(MathArrays::ebeAdd)
                        .orElseThrow(),
                radius * toModel,
                curve.get(curve.size() - 1).x());
        return new Fit(
                spline,
                LineFit.through(curve.stream()
                        .map(point -> new Sample(spline.value(point.x()), point.y(), point.error()))
                        .toList()),
                radius);
    }

    public Match match() { variation = variation.towards(result -> fitOf(List.of(Map.entry(result, 1.0))).line().misfit());
        Survey survey = new Survey(place -> fit(variation.valueAt(place)).line().misfit());
        List<Double> ranked = survey.places().stream()
                .sorted(Comparator.comparingDouble(survey::at))
                .toList();
        double best = ranked.get(0);
        double reduced = survey.at(best) / (curve.size() - FITTED);
        boolean hasErrors = curve.get(0).isStatistical();
        // Errors that are too small for the scatter would make the interval so too.
        double allowed = survey.at(best) + (hasErrors ? Math.max(1, reduced) : reduced);
        List<String> notices = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Survey radii = new Survey(place -> fit(variation.valueAt(place)).radius());
        List<Match.Value> values = new ArrayList<>();
        for (double place : ranked) {
            double value = variation.valueAt(place);
            if (survey.at(place) <= allowed
                    && values.stream().noneMatch(each -> each.measured().holds(value))) {
                values.add(Match.around(
                        variation, place, Match.within(survey, place, 0, allowed), Measure.RG, radii, notices));
            }
        }
        LineFit line = fit(variation.valueAt(best)).line();
        Map<String, Object> found = new LinkedHashMap<>();
        if (hasErrors) {
            found.put("chi2", reduced);
        } else {
            notices.add("the curve has no errors, so its points count alike and there is no chi2");
        }
        found.put("scale", line.slope());
        found.put("background", line.intercept());
        found.put("q_min", curve.get(0).x());
        found.put("q_max", curve.get(curve.size() - 1).x());
        found.put("q_unit", "1/" + Keywords.lowerCase(unit));
        found.put("curve_points", curve.size());
        Guinier.Size guinier = Guinier.of(chosen);
        double radius = guinier.radius() / toModel;
        found.put("guinier_rg", radius);
        if (!guinier.isGuiniers()) {
            notices.add(
                    "the curve starts too far out for Guinier's law, so guinier_rg is from Debye's law for a coil, and is rough");
        }
        boolean isPoor = (hasErrors && reduced > POOR_FIT) || line.slope() <= 0;
        if (isPoor) {
            warnings.add("the model fits this curve poorly; look at the residuals with --out");
        } else if (hasErrors && reduced < TOO_GOOD_A_FIT) {
            warnings.add(
                    "chi2 is far below 1, so the errors are much larger than the scatter, and the interval is too wide; check that the column holds errors, and that the curve is not smoothed or calculated");
        }
        double fitted = fit(variation.valueAt(best)).radius();
        if (isPoor || radius > SAME_SIZE * fitted || fitted > SAME_SIZE * radius) {
            checkUnit(radius, warnings);
        }
        return new Match(values, found, notices, warnings);
    }

    private void checkUnit(double radius, List<String> warnings) {
        // Not at the best value, which a wrong unit would have dragged along.
        double expected = fit(Collections.min(
                        fits.keySet(), Comparator.comparingDouble(value -> Math.abs(value - variation.given()))))
                .radius();
        if (radius > WRONG_UNIT * expected || expected > WRONG_UNIT * radius) {
            Unit likely = radius > expected ? Unit.ANGSTROM : Unit.NM;
            double converted = radius * unit.inANanometre() / likely.inANanometre();
            boolean wouldServe = likely != unit
                    && fits.values().stream().anyMatch(fit -> converted < SAME_SIZE * fit.radius())
                    && fits.values().stream().anyMatch(fit -> fit.radius() < SAME_SIZE * converted);
            String length = " " + variation.model().units().length();
            warnings.add("the curve's Guinier size is " + NumberText.rounded(radius, 2) + length + ", where about "
                    + NumberText.rounded(expected, 2) + length + " is expected; "
                    + (!wouldServe
                            ? "is it the curve of this molecule?"
                            : "that suggests --q-unit " + Keywords.lowerCase(likely)));
        }
    }

    /** The fit, and its residuals below. Neighbouring points are averaged, so that a trend shows through the noise. */
    public List<Figure> figures(double value) {
        Fit fit = fit(value);
        List<Sample> measured = new ArrayList<>();
        List<Sample> residuals = new ArrayList<>();
        int each = (curve.size() - 1) / DRAWN_POINTS + 1;
        for (int from = 0; from < curve.size(); from += each) {
            List<Sample> bin = curve.subList(from, Math.min(curve.size(), from + each));
            double weight = bin.stream().mapToDouble(Sample::weight).sum();
            double q = bin.stream()
                            .mapToDouble(point -> point.weight() * point.x())
                            .sum()
                    / weight;
            double off = bin.stream()
                            .mapToDouble(point -> point.weight() * (point.y() - fit.intensity(point.x())))
                            .sum()
                    / weight;
            double error = bin.get(0).isStatistical() ? 1 / Math.sqrt(weight) : Double.NaN;
            measured.add(new Sample(
                    q, fit.intensity(Math.min(q, bin.get(bin.size() - 1).x())) + off, error));
            residuals.add(new Sample(q, error > 0 ? off / error : off));
        }
        List<Sample> fitted = Thinning.evenly(curve, 2 * DRAWN_POINTS).stream()
                .map(point -> new Sample(point.x(), fit.intensity(point.x())))
                .toList();
        boolean logarithmic = fitted.stream().allMatch(point -> point.y() > 0)
                && measured.stream().anyMatch(point -> point.y() > 0);
        measured.removeIf(point -> logarithmic && point.y() <= 0);
        String name = variation.parameter().column() + " = " + NumberText.rounded(value, 3);
        List<Sample> zero = List.of(
                new Sample(fitted.get(0).x(), 0),
                new Sample(fitted.get(fitted.size() - 1).x(), 0));
        return List.of(
                new Figure(
                        "",
                        "",
                        Figure.Axis.linear(""),
                        new Figure.Axis("I(q)", logarithmic),
                        List.of(new Figure.Curves(
                                "",
                                List.of(
                                        new Figure.Series("measured", Figure.Style.MARKERS, measured),
                                        new Figure.Series(name, Figure.Style.LINE, fitted)),
                                false))),
                new Figure(
                        "",
                        "",
                        Figure.Axis.linear("q (1/" + unit.symbol() + ")"),
                        Figure.Axis.linear(curve.get(0).isStatistical() ? "ΔI/σ" : "ΔI"),
                        List.of(new Figure.Curves(
                                "",
                                List.of(
                                        new Figure.Series("", Figure.Style.MARKERS, residuals),
                                        new Figure.Series("", Figure.Style.DASHED, zero)),
                                false))));
    }
}
