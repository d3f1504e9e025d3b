package org.gscsweep.kernel.internal.numerics.pair;

import org.apache.commons.numbers.gamma.Erfcx;

/**
 * E_cou, the average of σ·exp(−r/l_D)/r outside the hard core of a Gaussian pair, as a function of y² = D/σ². With
 * k = σ/l_D and z = 1/(2y²):
 *
 * <pre>E_cou = exp(−z − k)(√(2/π)/y − k·erfcx((1 + k y²)/(y√2)))</pre>
 *
 * That form and its derivatives cancel when k·y is large, so this class sums positive moments of the integrand
 * instead. It is good to about 1e-12 relative for any k ≥ 0.
 */
public final class CoulombAverage {
    /** The length of the array that {@link #evaluate} fills. */
    public static final int WIDTH = OctaveTable.WIDTH;

    private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
    private static final double FORWARD_LIMIT = 2.5;
    private static final int MOMENTS = 6;

    private static final int TABLES_KEPT = 64;
    private static final BoundedCache<CutOff, CoulombAverage> TRUNCATED =
            new BoundedCache<>(TABLES_KEPT, key -> new CoulombAverage(new OctaveTable(key::evaluate)::evaluate));

    private record CutOff(double screening, double end) {
        /** All outside the core, less all beyond the cut-off, less the shift for the probability of lying between. */
        void evaluate(double ySquared, double[] out) {
            double scale = 1 / (end * end);
            double[] beyond = new double[WIDTH];
            evaluateDirectly(screening, ySquared, out);
            evaluateDirectly(screening * end, ySquared * scale, beyond);
            double[] inCore = within(ySquared);
            double[] inRange = within(ySquared * scale);
            double shift = StrictMath.exp(-screening * end) / end;
            double factor = 1;
            for (int order = 0; order < inCore.length; order++) {
                out[order] -= factor * (beyond[order] / end + shift * inRange[order]) - shift * inCore[order];
                factor *= scale;
            }
        }

        private static double[] within(double ySquared) {
            double[] values = new double[WIDTH];
            ShortRangeAverages.evaluate(ySquared, values);
            return new double[] {
                8 * values[ShortRangeAverages.OVERLAP],
                8 * values[ShortRangeAverages.OVERLAP_SLOPE],
                8 * ShortRangeAverages.overlapCurvature(0.5 / ySquared, values)
            };
        }
    }

    private final OctaveTable.Source source;

    private CoulombAverage(OctaveTable.Source source) {
        this.source = source;
    }

    /** Computes each value afresh: the better choice for fewer than a few thousand evaluations. */
    public static CoulombAverage direct(double screening) {
        return new CoulombAverage((ySquared, out) -> evaluateDirectly(screening, ySquared, out));
    }

    public static CoulombAverage tabulated(double screening) {
        return new CoulombAverage(new OctaveTable(direct(screening).source)::evaluate);
    }

    /** For a term that is shifted to end at a cut-off, in units of σ. If that is finite, it is always tabulated. */
    public static CoulombAverage of(double screening, double cutOff, boolean tabulate) {
        if (Double.isFinite(cutOff)) {
            return TRUNCATED.get(new CutOff(screening, cutOff));
        }
        return tabulate ? tabulated(screening) : direct(screening);
    }

    /** Writes the value and its first two derivatives in y². */
    public void evaluate(double ySquared, double[] out) {
        source.evaluate(ySquared, out);
    }

    private static void evaluateDirectly(double k, double s, double[] out) {
        double y = Math.sqrt(s);
        double scale = ROOT_TWO_OVER_PI * StrictMath.exp(-k - 0.5 / s) / (s * y);
        if (scale == 0) {
            out[0] = out[1] = out[2] = 0;
            return;
        }
        double[] m = momentsBeyondContact(k * y + 1 / y, y);
        // Moments of r = 1 + x, by the binomial theorem.
        double first = m[0] + m[1];
        double third = (m[0] + 3 * (m[1] + m[2]) + m[3]) / s;
        double fifth = (m[0] + 5 * (m[1] + m[4]) + 10 * (m[2] + m[3]) + m[5]) / (s * s);
        out[0] = scale * first;
        out[1] = scale * (third - 3 * first) / (2 * s);
        out[2] = scale * (15 * first - 10 * third + fifth) / (4 * s * s);
    }

    /** The integrals over x > 0 of x^j exp(−μx/y − x²/(2y²)). */
    private static double[] momentsBeyondContact(double mu, double y) {
        double[] moments = new double[MOMENTS];
        moments[0] = y * Erfcx.value(mu / Math.sqrt(2)) / ROOT_TWO_OVER_PI;
        if (mu < FORWARD_LIMIT) {
            moments[1] = y * (y - mu * moments[0]);
            for (int j = 1; j < MOMENTS - 1; j++) {
                moments[j + 1] = y * (j * y * moments[j - 1] - mu * moments[j]);
            }
            return moments;
        }
        // The moments are the recurrence's minimal solution, so their ratios are stable downwards.
        double depth = 2.3 + 19 / mu;
        double ratio = 0;
        for (int j = 12 + (int) (depth * depth); j >= 1; j--) {
            ratio = j / (mu + ratio);
            if (j < MOMENTS) {
                moments[j] = y * ratio;
            }
        }
        for (int j = 1; j < MOMENTS; j++) {
            moments[j] *= moments[j - 1];
        }
        return moments;
    }
}
