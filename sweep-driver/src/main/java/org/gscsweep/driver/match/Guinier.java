package org.gscsweep.driver.match;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Brent;
import org.gscsweep.driver.analysis.Sample;

/** The size that a scattering curve shows by itself. Intensities are fitted as they are, since some are negative. */
final class Guinier {
    // qRg up to which the law holds for a coil.
    private static final double LIMIT = 1.1;
    private static final int FEWEST_POINTS = 6;
    private static final int TRIALS = 100;

    private Guinier() {}

    /** In the inverse unit of q. Where the curve starts too far out for Guinier's law, it is that of Debye's. */
    static double radius(List<Sample> curve) {
        double smallest = 0.1 / curve.get(curve.size() - 1).x();
        double span = 5 / curve.get(0).x() / smallest;
        DoubleUnaryOperator debyeMisfit = radius -> misfit(curve, q -> debye(q * q * radius * radius));
        double rough = IntStream.rangeClosed(0, TRIALS)
                .mapToObj(k -> smallest * Math.pow(span, (double) k / TRIALS))
                .min(Comparator.comparingDouble(debyeMisfit::applyAsDouble))
                .orElseThrow();
        List<Sample> start =
                curve.stream().filter(point -> point.x() * rough < LIMIT).toList();
        return start.size() < FEWEST_POINTS
                ? rough
                : Brent.minimum(
                        radius -> misfit(start, q -> Math.exp(-q * q * radius * radius / 3)),
                        rough / 2,
                        2 * rough,
                        1e-4 * rough);
    }

    private static double debye(double x) {
        return 2 * (Math.expm1(-x) + x) / (x * x);
    }

    /** With the best scale, and less a constant. */
    private static double misfit(List<Sample> curve, DoubleUnaryOperator law) {
        double overlap = 0;
        double norm = 0;
        for (Sample point : curve) {
            double value = law.applyAsDouble(point.x());
            overlap += point.weight() * value * point.y();
            norm += point.weight() * value * value;
        }
        return -overlap * overlap / norm;
    }
}
