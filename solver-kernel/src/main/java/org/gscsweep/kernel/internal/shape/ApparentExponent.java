package org.gscsweep.kernel.internal.shape;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The ν of the unweighted least-squares fit of R₀·s^ν to √⟨r²⟩ at the separations s = 6 … N − 1 of an open chain. */
public final class ApparentExponent {
    private static final int FIRST = 6;
    private static final int FEWEST_SEPARATIONS = 3;
    private static final int MOST_STEPS = 200;

    private ApparentExponent() {}

    /** From the mean of r² over the pairs at each separation, from 0. Empty for a chain that is too short. */
    public static OptionalDouble of(double[] squaredDistances) {
        int count = squaredDistances.length - FIRST;
        if (count < FEWEST_SEPARATIONS) {
            return OptionalDouble.empty();
        }
        double[] logs = new double[count];
        double[] distances = new double[count];
        Arrays.setAll(logs, k -> Math.log((k + FIRST) / (double) squaredDistances.length));
        Arrays.setAll(distances, k -> Math.sqrt(squaredDistances[k + FIRST]));
        // Gauss-Newton steps in ν, each with the best R₀ for it.
        double exponent = 0.5;
        for (int step = 0; step < MOST_STEPS; step++) {
            double norm = 0;
            double first = 0;
            double second = 0;
            double overlap = 0;
            double tilted = 0;
            for (int k = 0; k < count; k++) {
                double power = Math.exp(exponent * logs[k]);
                norm += power * power;
                first += power * power * logs[k];
                second += power * power * logs[k] * logs[k];
                overlap += power * distances[k];
                tilted += power * distances[k] * logs[k];
            }
            double change = (tilted / overlap - first / norm) / (second / norm - first * first / (norm * norm));
            exponent += Math.max(-0.2, Math.min(0.2, change));
            if (Math.abs(change) < 1e-10) {
                return OptionalDouble.of(exponent);
            }
        }
        return OptionalDouble.empty();
    }
}
