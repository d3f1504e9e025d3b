package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages;

/**
 * The O and L of {@link ShortRangeAverages} for a block of pairs. Most pairs are far apart, so that z = σ²/(2D) is small
 * and a power series serves, which unlike a table can be vectorised. With S(a) = (2/√π) z^(3/2) Σ (−z)ⁿ/(n!(n + a)):
 *
 * <pre>O = S(3/2)        L = (2/√π)(Γ(−9/2) z⁶ − Γ(−3/2) z³) − S(−9/2) + S(−3/2)</pre>
 */
final class CoreAverages {
    // The first term left out is then below 1e-13.
    private static final double LARGEST_Z = 0.45;
    private static final int TERMS = 12;

    private static final double[] OF_OVERLAP = series(n -> 1 / (n + 1.5));
    private static final double[] OF_CONTACT = series(n -> 1);
    private static final double[] OF_REPULSION = series(n -> 1 / (n - 4.5));
    private static final double[] OF_ATTRACTION = series(n -> 1 / (n - 1.5));
    private static final double WHOLE_REPULSION = -64.0 / 945;
    private static final double WHOLE_ATTRACTION = 8.0 / 3;

    private final double[] z;
    private final double[] leading;
    private final double[] repulsion;
    private final double[] attraction;
    private final double[] values = new double[ShortRangeAverages.WIDTH];

    CoreAverages(int capacity) {
        z = new double[capacity];
        leading = new double[capacity];
        repulsion = new double[capacity];
        attraction = new double[capacity];
    }

    private static double[] series(IntToDoubleFunction factor) {
        double[] coefficients = new double[TERMS];
        double term = 2 / Math.sqrt(Math.PI);
        for (int n = 0; n < TERMS; n++) {
            coefficients[n] = term * factor.applyAsDouble(n);
            term /= -(n + 1);
        }
        return coefficients;
    }

    void fill(PairBlock block, double[] squaredCores) {
        int length = block.length();
        double[] inverse = block.inverse;
        prepare(squaredCores, inverse, length);
        sum(OF_OVERLAP, block.overlap.value, length);
        sum(OF_CONTACT, block.overlap.slope, length);
        sum(OF_REPULSION, repulsion, length);
        sum(OF_ATTRACTION, attraction, length);
        completeTail(length);
        slopes(inverse, block.overlap.slope, block.tail.value, block.tail.slope, length);
        for (int k = 0; k < length; k++) {
            if (!(z[k] <= LARGEST_Z)) {
                lookUp(block, k, 1 / squaredCores[k]);
            }
        }
        curvatures(inverse, block.overlap, block.tail, length);
    }

    private void prepare(double[] squaredCores, double[] inverse, int length) {
        for (int k = 0; k < length; k++) {
            z[k] = 0.5 * squaredCores[k] * inverse[k];
        }
        for (int k = 0; k < length; k++) {
            leading[k] = z[k] * Math.sqrt(z[k]);
        }
    }

    private void sum(double[] coefficients, double[] out, int length) {
        Arrays.fill(out, 0, length, 0);
        for (int n = TERMS - 2; n >= 0; n -= 2) {
            horner(coefficients[n + 1], coefficients[n], z, out, length);
        }
        Jets.multiply(leading, out, length);
    }

    /** Java 17 does not vectorise three steps at once. */
    private static void horner(double first, double second, double[] z, double[] out, int length) {
        for (int k = 0; k < length; k++) {
            out[k] = (out[k] * z[k] + first) * z[k] + second;
        }
    }

    private void completeTail(int length) {
        Jets.multiply(leading, leading, length);
        for (int k = 0; k < length; k++) {
            repulsion[k] = WHOLE_REPULSION * leading[k] * leading[k] - repulsion[k];
        }
        for (int k = 0; k < length; k++) {
            attraction[k] = WHOLE_ATTRACTION * leading[k] - attraction[k];
        }
    }

    private void slopes(double[] inverse, double[] overlapSlope, double[] tail, double[] tailSlope, int length) {
        for (int k = 0; k < length; k++) {
            overlapSlope[k] = -1 * overlapSlope[k] * inverse[k];
        }
        for (int k = 0; k < length; k++) {
            tail[k] = repulsion[k] - attraction[k];
        }
        for (int k = 0; k < length; k++) {
            tailSlope[k] = -3 * inverse[k] * (repulsion[k] + tail[k]);
        }
    }

    private void lookUp(PairBlock block, int k, double scale) {
        ShortRangeAverages.evaluate(block.variance[k] * scale, values);
        block.overlap.value[k] = 8 * values[ShortRangeAverages.OVERLAP];
        block.overlap.slope[k] = 8 * scale * values[ShortRangeAverages.OVERLAP_SLOPE];
        block.tail.value[k] = values[ShortRangeAverages.LENNARD_JONES];
        block.tail.slope[k] = scale * values[ShortRangeAverages.LENNARD_JONES_SLOPE];
    }

    /** From the differential equations that the two obey. */
    private void curvatures(double[] inverse, Jets overlap, Jets tail, int length) {
        double[] overlapSlope = overlap.slope;
        double[] overlapCurvature = overlap.curvature;
        double[] tailValue = tail.value;
        double[] tailSlope = tail.slope;
        double[] tailCurvature = tail.curvature;
        for (int k = 0; k < length; k++) {
            overlapCurvature[k] = overlapSlope[k] * inverse[k] * (z[k] - 2.5);
        }
        for (int k = 0; k < length; k++) {
            tailCurvature[k] = 3 * overlapSlope[k] - 10 * tailSlope[k];
        }
        for (int k = 0; k < length; k++) {
            tailCurvature[k] = inverse[k] * (tailCurvature[k] - 18 * inverse[k] * tailValue[k]);
        }
    }
}
