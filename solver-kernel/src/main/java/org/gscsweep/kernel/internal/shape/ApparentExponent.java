package org.gscsweep.kernel.internal.shape;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** The ν of the unweighted least-squares fit of R₀·s^ν to √⟨r²⟩ at the separations s = 6 … N − 1 of an open chain. */
public final class ApparentExponent {
    private static final int FIRST = 6;
    /** They have three separations to fit. */
    public static final int FEWEST_MONOMERS = FIRST + 3;

    private static final int MOST_STEPS = 200;
    private static final int SEPARATIONS_TO_DOUBLE = 20;
    private static final int MOST_PLACES = 48;

    private ApparentExponent() {}

    /** The mean of r² over the pairs at each separation, from 0. */
    public static double[] alongChain(int n, SquaredDistances meanSquaredDistance) {
        double[] means = new double[n];
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                means[i - j] += meanSquaredDistance.between(i, j) / (n - i + j);
            }
        }
        return means;
    }

    /** The same to about 1e-4 at a cost that is linear in N: from some pairs at some separations, with a power law between. */
    public static double[] sampledAlongChain(int n, SquaredDistances meanSquaredDistance) {
        double[] means = new double[n];
        for (int s = 1, before = 1;
                before < n - 1;
                before = s, s = Math.min(n - 1, s + 1 + Math.min(s, n - s) / SEPARATIONS_TO_DOUBLE)) {
            int places = Math.min(n - s, MOST_PLACES);
            for (int k = 0; k < places; k++) {
                int first = (int) ((k + 0.5) * (n - s) / places);
                means[s] += meanSquaredDistance.between(first, first + s) / places;
            }
            for (int between = before + 1; between < s; between++) {
                double share = Math.log((double) between / before) / Math.log((double) s / before);
                means[between] = means[before] * Math.pow(means[s] / means[before], share);
            }
        }
        return means;
    }

    /** From {@link #alongChain}. Empty for a chain that is too short. */
    public static OptionalDouble of(double[] squaredDistances) {
        // Gauss-Newton steps in ν, each with the best R₀ for it.
        double exponent = 0.5;
        for (int step = 0; step < MOST_STEPS && squaredDistances.length >= FEWEST_MONOMERS; step++) {
            Moments law = Moments.of(squaredDistances.length, 2 * exponent, s -> 1);
            Moments overlap = Moments.of(squaredDistances.length, exponent, s -> Math.sqrt(squaredDistances[s]));
            double change = (overlap.mean - law.mean) / law.variance;
            exponent += Math.max(-0.2, Math.min(0.2, change));
            if (Math.abs(change) < 1e-10) {
                return OptionalDouble.of(exponent);
            }
        }
        return OptionalDouble.empty();
    }

    /** Of {@link #of} in each of its inputs. The fit holds the two means equal. */
    public static double[] gradient(double[] squaredDistances) {
        int n = squaredDistances.length;
        double exponent = of(squaredDistances).orElseThrow();
        Moments law = Moments.of(n, 2 * exponent, s -> 1);
        Moments overlap = Moments.of(n, exponent, s -> Math.sqrt(squaredDistances[s]));
        double[] gradient = new double[n];
        for (int s = FIRST; s < n; s++) {
            double log = Math.log((double) s / n);
            gradient[s] = Math.exp(exponent * log)
                    * (log - overlap.mean)
                    / (2 * Math.sqrt(squaredDistances[s]) * overlap.total * (2 * law.variance - overlap.variance));
        }
        return gradient;
    }

    /** Of ln(s/N), with the weight (s/N)^power times a factor. */
    private record Moments(double total, double mean, double variance) {
        static Moments of(int n, double power, IntToDoubleFunction factor) {
            double total = 0;
            double first = 0;
            double second = 0;
            for (int s = FIRST; s < n; s++) {
                double log = Math.log((double) s / n);
                double weight = Math.exp(power * log) * factor.applyAsDouble(s);
                total += weight;
                first += weight * log;
                second += weight * log * log;
            }
            return new Moments(total, first / total, second / total - first * first / (total * total));
        }
    }
}
