package org.gscsweep.driver.match;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Status;
import org.jspecify.annotations.Nullable;

/** One point along one of its conditions, on a scale that runs from 0 to 1 over the range that is searched. */
public final class Variation {
    public record Range(double least, double most) {}

    private static final Map<Parameter, Range> USUAL = Map.ofEntries(
            Map.entry(Parameter.U0, new Range(0, 8)),
            Map.entry(Parameter.STIFFNESS, new Range(0, 30)),
            Map.entry(Parameter.A, new Range(0.3, 1.5)),
            Map.entry(Parameter.KAPPA, new Range(0.05, 5)),
            Map.entry(Parameter.CHARGE, new Range(0, 2)),
            Map.entry(Parameter.BJERRUM, new Range(0, 4)),
            Map.entry(Parameter.DEBYE, new Range(0.3, 100)),
            Map.entry(Parameter.TEMPERATURE, new Range(273, 373)),
            Map.entry(Parameter.IONIC_STRENGTH, new Range(0.001, 3)),
            Map.entry(Parameter.PH, new Range(2, 12)),
            Map.entry(Parameter.FORSTER_RADIUS, new Range(2, 10)),
            Map.entry(Parameter.BEAD_LENGTH, new Range(0.05, 200)),
            Map.entry(Parameter.DYE_LENGTH, new Range(0, 30)),
            Map.entry(Parameter.STICKINESS_SCALE, new Range(-3, 2.5)));
    private static final double WIDEST_LINEAR_RATIO = 30;

    private final Point point;
    private final Parameter parameter;
    private final Range range;
    private final @Nullable SampledScan scan;
    private final PointSolver solver;

    public Variation(Point point, Parameter parameter, Optional<Range> given, SolveSettings settings) {
        if (!Methods.of(point.template()).givesEquilibria()) {
            throw new BadInputException("a match needs an equilibrium; use method="
                    + Methods.names(method -> method.givesEquilibria()
                            && method.solves(point.template().model())));
        }
        if (!point.template().model().isProtein()
                && (parameter == Parameter.TEMPERATURE || parameter == Parameter.IONIC_STRENGTH)) {
            throw new BadInputException(
                    "for beads, vary `bjerrum` or `debye`, which `" + parameter.column() + "` sets");
        }
        Range usual = USUAL.get(parameter);
        if (usual == null || !point.has(parameter)) {
            throw new BadInputException(
                    "--vary " + parameter.column() + " is no continuous parameter of this point; the choices are "
                            + Parameter.CONDITIONS.stream()
                                    .filter(each -> USUAL.containsKey(each) && point.has(each))
                                    .map(Parameter::column)
                                    .collect(Collectors.joining(", ")));
        }
        this.point = point;
        this.parameter = parameter;
        range = given.orElse(usual);
        if (!(range.least >= parameter.bounds().least()
                && range.least < range.most
                && range.most <= parameter.bounds().most())) {
            throw new BadInputException("--range must rise, and lie within "
                    + NumberText.exact(parameter.bounds().least()) + " to "
                    + NumberText.exact(parameter.bounds().most()));
        }
        solver = new PointSolver(settings, null, () -> false);
        scan = null;
    }

    /** The same range by the sampler, starting from a value. */
    Variation sampledFrom(Point sampled, double value) {
        return new Variation(this, sampled.with(parameter, value), null);
    }

    private Variation(Variation whole, Point point, @Nullable SampledScan scan) {
        this.point = point;
        parameter = whole.parameter;
        range = whole.range;
        solver = whole.solver;
        this.scan = scan;
    }

    /** For a sampler, the smooth stand-in over the part of the range to which a measurement leads. A theory serves as it is. */
    Variation towards(ToDoubleFunction<PointResult> misfit, ToDoubleFunction<PointResult> noise) {
        return Methods.of(point.template()).isEquilibriumTheory()
                ? this
                : new Variation(
                        this, point, new SampledScan(place -> solve(inRange(place)), placeOf(given()), misfit, noise));
    }

    public Parameter parameter() {
        return parameter;
    }

    public Model model() {
        return point.model();
    }

    /** As the arguments have it, or by default. */
    double given() {
        return point.number(parameter);
    }

    public double valueAt(double place) {
        return inRange(scan == null ? place : scan.first() + place * (scan.last() - scan.first()));
    }

    private boolean isLogarithmic() {
        return range.least > 0 && range.most > WIDEST_LINEAR_RATIO * range.least;
    }

    private double placeOf(double value) {
        double within = Math.max(range.least, Math.min(range.most, value));
        return isLogarithmic()
                ? Math.log(within / range.least) / Math.log(range.most / range.least)
                : (within - range.least) / (range.most - range.least);
    }

    private double inRange(double place) {
        double value = isLogarithmic()
                ? range.least * Math.pow(range.most / range.least, place)
                : range.least + place * (range.most - range.least);
        return Math.max(range.least, Math.min(range.most, value));
    }

    /** Throws if it does not converge, since a search that passed over it could miss a value. */
    public PointResult solve(double value) {
        PointResult result = solver.solve(point.with(parameter, value));
        if (result.status() != Status.CONVERGED) {
            throw new RunFailedException("at " + parameter.column() + " = " + NumberText.rounded(value, 4)
                    + " the point has status " + result.status().text() + ": " + result.message());
        }

        return result;
    }

    /** The results, and their shares, whose mean stands for a value. */
    List<Map.Entry<PointResult, Double>> at(double value) {
        return scan == null ? List.of(Map.entry(solve(value), 1.0)) : scan.weightsAt(placeOf(value));
    }

    double measure(Measure measure, double value) {
        return at(value).stream()
                .mapToDouble(each -> each.getValue() * each.getKey().number(measure))
                .sum();
    }

    /** The method's own error in a measure, over that measure. */
    double relativeError(Measure measure, double value) {
        return Math.sqrt(at(value).stream()
                .mapToDouble(each -> Math.pow(each.getValue() * relativeError(each.getKey(), measure), 2))
                .sum());
    }

    /** The sampler's noise, or the theory's error. */
    static double relativeError(PointResult result, Measure measure) {
        // Whoever sets a = 0 means a chain with no cores, so its distance from the chain that has them is no error.
        return result.point().number(Parameter.A) == 0 ? Double.NaN : result.error(measure) / result.number(measure);
    }

    String describe() {
        return parameter.column() + " from " + NumberText.rounded(valueAt(0), Match.DIGITS) + " to "
                + NumberText.rounded(valueAt(1), Match.DIGITS);
    }
}
