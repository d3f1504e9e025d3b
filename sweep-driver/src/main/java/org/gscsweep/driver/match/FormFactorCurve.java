package org.gscsweep.driver.match;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.util.FastMath;

/**
 * P(q) from a few of its values, which are costly. They are evenly spaced in asinh(qRg), and closer wherever the
 * spline through the others misses one.
 */
final class FormFactorCurve implements UnivariateFunction {
    private static final double FIRST_STEP = 0.3;
    // Of the spline before a value is added, which divides the miss by about 16.
    private static final double TOLERANCE = 1e-3;
    private static final int MOST_HALVINGS = 6;
    // Beyond each end, where a natural spline is poor.
    private static final int SPARE_NODES = 2;

    private final double radius;
    private final UnivariateFunction spline;

    /** Up to {@code end}, with {@code exact} giving P at several q in one pass. */
    FormFactorCurve(UnaryOperator<double[]> exact, double radius, double end) {
        this.radius = radius;
        double last = FastMath.asinh(end * radius);
        double step = Math.min(FIRST_STEP, last / 4);
        NavigableMap<Double, Double> known = new TreeMap<>();
        int intervals = (int) Math.ceil(last / step);
        double firstStep = step;
        learn(
                exact,
                IntStream.rangeClosed(0, intervals + SPARE_NODES)
                        .mapToDouble(k -> k * firstStep)
                        .toArray(),
                known);
        double[] middles = IntStream.range(0, intervals)
                .mapToDouble(k -> (k + 0.5) * firstStep)
                .toArray();
        for (int halving = 0; halving < MOST_HALVINGS && middles.length > 0; halving++) {
            UnivariateFunction before = through(known);
            learn(exact, middles, known);
            step /= 2;
            double aside = step / 2;
            double[] tried = middles;
            boolean[] missed = new boolean[tried.length + 2];
            for (int k = 0; k < tried.length; k++) {
                missed[k + 1] =
                        Math.abs(before.value(tried[k]) / known.getOrDefault(tried[k], Double.NaN) - 1) > TOLERANCE;
            }
            // Among ripples one value may agree by chance, so a miss counts against its neighbours too.
            middles = IntStream.range(0, tried.length)
                    .filter(k -> missed[k] || missed[k + 1] || missed[k + 2])
                    .mapToDouble(k -> tried[k])
                    .flatMap(t -> DoubleStream.of(t - aside, t + aside))
                    .toArray();
        }
        spline = through(known);
    }

    /** Keeps P·(1 + q²Rg²), which is nearly level. */
    private void learn(UnaryOperator<double[]> exact, double[] places, Map<Double, Double> known) {
        double[] values = exact.apply(
                Arrays.stream(places).map(t -> Math.sinh(t) / radius).toArray());
        for (int k = 0; k < places.length; k++) {
            known.put(places[k], values[k] * Math.pow(Math.cosh(places[k]), 2));
        }
    }

    private static UnivariateFunction through(NavigableMap<Double, Double> known) {
        NavigableMap<Double, Double> even = new TreeMap<>(known);
        known.tailMap(0.0, false).forEach((t, value) -> even.put(-t, value));
        return new SplineInterpolator()
                .interpolate(
                        even.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                        even.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public double value(double q) {
        double x = q * radius;
        return spline.value(FastMath.asinh(x)) / (1 + x * x);
    }
}
