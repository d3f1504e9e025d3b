package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import org.gscsweep.kernel.internal.theory.meanfield.Jet;

/**
 * A {@link Jet} for each pair of a block. Each loop is short, has no branch and uses one index, which is what the
 * compiler needs to vectorise it.
 */
final class Jets {
    final double[] value;
    final double[] slope;
    final double[] curvature;

    Jets(int length) {
        value = new double[length];
        slope = new double[length];
        curvature = new double[length];
    }

    Jet get(int k) {
        return new Jet(value[k], slope[k], curvature[k]);
    }

    void set(int k, Jet jet) {
        value[k] = jet.value();
        slope[k] = jet.slope();
        curvature[k] = jet.curvature();
    }

    void add(int k, Jet jet) {
        value[k] += jet.value();
        slope[k] += jet.slope();
        curvature[k] += jet.curvature();
    }

    void clear(int length) {
        Arrays.fill(value, 0, length, 0);
        Arrays.fill(slope, 0, length, 0);
        Arrays.fill(curvature, 0, length, 0);
    }

    /** Becomes some weights times the block's D^(−3/2). */
    void setPower(double[] weights, PairBlock block, int length) {
        double[] inverse = block.inverse;
        double[] power = block.power;
        for (int k = 0; k < length; k++) {
            value[k] = weights[k] * power[k];
        }
        for (int k = 0; k < length; k++) {
            slope[k] = -1.5 * value[k] * inverse[k];
        }
        for (int k = 0; k < length; k++) {
            curvature[k] = -2.5 * slope[k] * inverse[k];
        }
    }

    void add(Jets other, int length) {
        add(other.value, value, length);
        add(other.slope, slope, length);
        add(other.curvature, curvature, length);
    }

    private static void add(double[] terms, double[] sums, int length) {
        for (int k = 0; k < length; k++) {
            sums[k] += terms[k];
        }
    }

    void addScaled(double[] factors, Jets other, int length) {
        addProducts(factors, other.value, value, length);
        addProducts(factors, other.slope, slope, length);
        addProducts(factors, other.curvature, curvature, length);
    }

    void addProduct(Jets first, Jets second, int length) {
        addScaled(first.value, second, length);
        addProducts(first.slope, second.value, slope, length);
        addProducts(first.curvature, second.value, curvature, length);
        double[] one = first.slope;
        double[] other = second.slope;
        for (int k = 0; k < length; k++) {
            curvature[k] += 2 * one[k] * other[k];
        }
    }

    /** By the chain rule, where these were taken at the inner function's values. */
    void compose(Jets inner, int length) {
        double[] innerSlope = inner.slope;
        multiply(innerSlope, curvature, length);
        multiply(innerSlope, curvature, length);
        addProducts(slope, inner.curvature, curvature, length);
        multiply(innerSlope, slope, length);
    }

    static void addProducts(double[] first, double[] second, double[] sums, int length) {
        for (int k = 0; k < length; k++) {
            sums[k] += first[k] * second[k];
        }
    }

    static void multiply(double[] factors, double[] values, int length) {
        for (int k = 0; k < length; k++) {
            values[k] *= factors[k];
        }
    }
}
