package org.gscsweep.driver.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.analysis.LineFit;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Thinning;
import org.gscsweep.driver.input.curves.ScatteringCurve.Unit;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.table.Measure;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.util.MathArrays;

/** Fits I(q) = scale · P(q) + background to a scattering curve, for any P that it is given. */
public final class CurveFitter {
    /** The line through intensity against P, with P as a function of the file's q. */
    public record Fit(UnivariateFunction formFactor, LineFit line, double radius) {
        double intensity(double q) {
            return line.slope() * formFactor.value(q) + line.intercept();
        }
    }

    // In 1/nm. Beyond it, the shapes of the residues themselves count.
    private static final double USUAL_LARGEST_Q = 2.5;
    private static final int FEWEST_POINTS = 8;
    private static final int DRAWN_POINTS = 90;
    private static final double POOR_FIT = 2;
    // The errors are then twice the scatter.
    private static final double TOO_GOOD_A_FIT = 0.25;

    final Unit unit;
    // From the file's q to the model's.
    private final double toModel;
    /** What the user allows, of which the fit takes by default only the start. */
    private final List<Sample> chosen;

    private final List<Sample> curve;

    /**
     * @param least like {@code most}, a q in the file's unit
     * @param nanometres the model's unit of length
     */
    public CurveFitter(List<double[]> rows, Unit unit, double least, Optional<Double> most, double nanometres) {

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

    /** Of a weighted mean of results. */
    Fit fitOf(List<Map.Entry<PointResult, Double>> shares) {
        double radius = shares.stream()
                .mapToDouble(each -> each.getValue() * each.getKey().number(Measure.RG))
                .sum();
        UnivariateFunction spline = new FormFactorCurve(
                waveNumbers -> shares.stream()
                        .map(each -> MathArrays.scale(
                                each.getValue(),
                                each.getKey()
                                        .solution()
                                        .orElseThrow()
                                        .observables()
                                        .formFactors(MathArrays.scale(
                                                toModel * each.getKey().point().unitOfLength(), waveNumbers))))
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

    public Fit fitOf(PointResult result) {
        return fitOf(List.of(Map.entry(result, 1.0)));
    }

    boolean hasErrors() {
        return curve.get(0).isStatistical();
    }

    /** The misfit for a degree of freedom, with so many parameters of P free. */
    double reduced(Fit fit, int varied) {
        return fit.line.misfit() / (curve.size() - 2 - varied);
    }

    boolean isPoor(Fit fit, int varied) {
        return (hasErrors() && reduced(fit, varied) > POOR_FIT) || fit.line.slope() <= 0;
    }

    double guinierRadius() {
        return Guinier.of(chosen).radius() / toModel;
    }

    /** With no values, and with lists that may be added to. */
    public Match judge(Fit fit, int varied) {
        Match match = new Match(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, Object> found = match.found();
        if (hasErrors()) {
            found.put("chi2", reduced(fit, varied));
        } else {
            match.notices().add("the curve has no errors, so its points count alike and there is no chi2");
        }
        found.put("scale", fit.line.slope());
        found.put("background", fit.line.intercept());
        found.put("q_min", curve.get(0).x());
        found.put("q_max", curve.get(curve.size() - 1).x());
        found.put("q_unit", "1/" + Keywords.lowerCase(unit));
        found.put("curve_points", curve.size());
        found.put("guinier_rg", guinierRadius());
        if (!Guinier.of(chosen).isGuiniers()) {
            match.notices()
                    .add(
                            "the curve starts too far out for Guinier's law, so guinier_rg is from Debye's law for a coil, and is rough");
        }
        if (isPoor(fit, varied)) {
            match.warnings()
                    .add("the model fits this curve poorly; look at the residuals with --out"
                            + (varied == 0 ? ", and check --q-unit" : ""));
        } else if (hasErrors() && reduced(fit, varied) < TOO_GOOD_A_FIT) {
            match.warnings()
                    .add(
                            "chi2 is far below 1, so the errors are much larger than the scatter, and the interval is too wide; check that the column holds errors, and that the curve is not smoothed or calculated");
        }
        return match;
    }

    /** The fit, and its residuals below. Neighbouring points are averaged, so that a trend shows through the noise. */
    public List<Figure> figures(Fit fit, String name) {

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
                                        new Figure.Series(
                                                each > 1 ? "measured, in bins of " + each : "measured",
                                                Figure.Style.MARKERS,
                                                measured),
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
