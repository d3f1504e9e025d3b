package org.gscsweep.driver.match;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Brent;
import org.gscsweep.driver.analysis.Sample;

/** The size that a scattering curve shows by itself. Intensities are fitted as they are, since some are negative. */
final class Guinier {
    // qRg up to which the law holds for a coil, and for a compact particle.
    private static final double LIMIT = 1.1;
    private static final double WIDEST_LIMIT = 1.3;
    private static final int ENOUGH_POINTS = 6;
    private static final int FEWEST_POINTS = 4;
    private static final int TRIALS = 100;
    private static final int ROUNDS = 6;

    /**
     * In the inverse unit of q.
     *
     * @param isGuiniers false where the curve starts too far out for his law, and the size is that of Debye's
     */
    record Size(double radius, boolean isGuiniers) {}

    private Guinier() {}

    /** The range of the fit depends on the size, so the two are found by turns. */
    static Size of(List<Sample> curve) {
        double rough = roughRadius(curve);
        double radius = rough;
        for (int round = 0; round < ROUNDS; round++) {
            List<Sample> start = below(curve, LIMIT / radius);
            List<Sample> fitted = start.size() < ENOUGH_POINTS ? below(curve, WIDEST_LIMIT / radius) : start;
            if (fitted.size() < FEWEST_POINTS) {
                return new Size(radius, round > 0);
            }
            radius = Brent.minimum(
                    trial -> misfit(fitted, q -> Math.exp(-q * q * trial * trial / 3)),
                    rough / 2,
                    2 * rough,
                    1e-5 * rough);
        }
        return new Size(radius, true);
    }

    private static List<Sample> below(List<Sample> curve, double q) {
        return curve.stream().filter(point -> point.x() < q).toList();
    }

    /** By Debye's law. No point weighs more than the first ones: small errors in the tail would let its shape decide. */
    private static double roughRadius(List<Sample> curve) {
        double floor = curve.stream()
                .limit(ENOUGH_POINTS)
                .mapToDouble(Sample::error)
                .min()
                .orElseThrow();
        List<Sample> levelled = curve.stream()
                .map(point -> new Sample(point.x(), point.y(), Math.max(floor, point.error())))
                .toList();
        double smallest = 0.1 / curve.get(curve.size() - 1).x();
        double span = 5 / curve.get(0).x() / smallest;
        return IntStream.rangeClosed(0, TRIALS)
                .mapToObj(k -> smallest * Math.pow(span, (double) k / TRIALS))
                .min(Comparator.comparingDouble(radius -> misfit(levelled, q -> debye(q * q * radius * radius))))
                .orElseThrow();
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
