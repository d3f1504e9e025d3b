package org.gscsweep.kernel.internal.numerics.pair;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The overlap F_η and the Lennard-Jones average E_lj of a Gaussian pair, as functions of y² = D/σ². With z = 1/(2y²):
 *
 * <pre>F_η = P(3/2, z)/8        E_lj = (2/√π)(z⁶ Γ(−9/2, z) − z³ Γ(−3/2, z))</pre>
 *
 * Values and derivatives are good to about 1e-12 relative, away from their zeros, for any positive y².
 */
public final class ShortRangeAverages {
    /** The length of the array that {@link #evaluate} fills. */
    public static final int WIDTH = OctaveTable.WIDTH;

    public static final int OVERLAP = 0;
    public static final int OVERLAP_SLOPE = 1;
    public static final int LENNARD_JONES = 2;
    public static final int LENNARD_JONES_SLOPE = 3;

    private static final double TWO_OVER_ROOT_PI = 2 / Math.sqrt(Math.PI);
    // The recurrence loses z^5/30 of its accuracy, and the continued fraction is slow for small z.
    private static final double RECURRENCE_LIMIT = 1.5;
    private static final OctaveTable TABLE = new OctaveTable(ShortRangeAverages::evaluateDirectly);

    private ShortRangeAverages() {}

    /** Writes both functions and their first derivatives in y². */
    public static void evaluate(double ySquared, double[] out) {
        TABLE.evaluate(ySquared, out);
    }

    /** F_η alone. */
    public static double overlap(double ySquared) {
        double[] values = new double[WIDTH];
        evaluate(ySquared, values);
        return values[OVERLAP];
    }

    /** The second derivative of F_η, from z and the output of {@link #evaluate}. */
    public static double overlapCurvature(double z, double[] values) {
        return values[OVERLAP_SLOPE] * z * (2 * z - 5);
    }

    /** The second derivative of E_lj, from the differential equation that it obeys. */
    public static double lennardJonesCurvature(double z, double[] values) {
        return z * (48 * values[OVERLAP_SLOPE] - 20 * values[LENNARD_JONES_SLOPE] - 72 * z * values[LENNARD_JONES]);
    }

    static void evaluateDirectly(double ySquared, double[] out) {
        double z = 0.5 / ySquared;
        double contact = TWO_OVER_ROOT_PI * Math.sqrt(z) * StrictMath.exp(-z);
        double repulsion = contact * z * scaledUpperGamma(-4.5, z);
        double attraction = contact * z * scaledUpperGamma(-1.5, z);
        out[OVERLAP] = RegularizedGamma.P.value(1.5, z) / 8;
        out[OVERLAP_SLOPE] = -z * z * contact / 4;
        out[LENNARD_JONES] = repulsion - attraction;
        out[LENNARD_JONES_SLOPE] = -6 * z * (2 * repulsion - attraction);
    }

    /** Γ(s, z) e^z z^−s for a negative half-integer s, which Commons Numbers does not cover. */
    private static double scaledUpperGamma(double s, double z) {
        if (z < RECURRENCE_LIMIT) {
            double value = Math.sqrt(Math.PI / z) * Erfcx.value(Math.sqrt(z));
            for (double order = -0.5; order >= s; order--) {
                value = (z * value - 1) / order;
            }
            return value;
        }
        double tail = 0;
        for (int k = 20 + (int) (130 / z); k >= 1; k--) {
            tail = k * (k - s) / (z + 2 * k + 1 - s - tail);
        }
        return 1 / (z + 1 - s - tail);
    }
}
