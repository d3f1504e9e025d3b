package org.gscsweep.kernel.internal.theory.kinetics;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;

/** The recent past of a trajectory, as the backward differences of its values at equal steps. */
final class BackwardDifferences {
    static final int HIGHEST_ORDER = 5;

    private final double[][] differences;
    private int order = 1;

    BackwardDifferences(double[] value, double[] change) {
        differences = new double[HIGHEST_ORDER + 3][value.length];
        differences[0] = value.clone();
        differences[1] = change.clone();
    }

    int order() {
        return order;
    }

    /** Up to two beyond the order, once that many steps have been equal. */
    double[] difference(int degree) {
        return differences[degree];
    }

    /** The polynomial through the past values, this many steps after the last. */
    void interpolate(double steps, double[] out) {
        System.arraycopy(differences[0], 0, out, 0, out.length);
        for (int degree = 1; degree <= order; degree++) {
            Vectors.addScaled(basis(degree, steps), differences[degree], out);
        }
    }

    /** The slope of that polynomial at the next step, for each step. */
    void nextSlope(double[] out) {
        Arrays.fill(out, 0);
        for (int degree = 1; degree <= order; degree++) {
            Vectors.addScaled(harmonicNumber(degree), differences[degree], out);
        }
    }

    /** How much a correction to the next value adds to the slope there. */
    static double harmonicNumber(int order) {
        return order == 0 ? 0 : harmonicNumber(order - 1) + 1.0 / order;
    }

    /** Appends the extrapolated value plus a correction. */
    void append(double[] correction) {
        Vectors.scale(-1, differences[order + 1], differences[order + 2]);
        Vectors.addScaled(1, correction, differences[order + 2]);
        System.arraycopy(correction, 0, differences[order + 1], 0, correction.length);
        for (int degree = order; degree >= 0; degree--) {
            Vectors.addScaled(1, differences[degree + 1], differences[degree]);
        }
    }

    /** The polynomial of this order, at steps longer by a factor. A new difference draws only on those at or above it. */
    void resample(int newOrder, double factor) {
        order = newOrder;
        for (int degree = 1; degree <= order; degree++) {
            Vectors.scale(differenceOfBasis(degree, degree, factor), differences[degree], differences[degree]);
            for (int higher = degree + 1; higher <= order; higher++) {
                Vectors.addScaled(differenceOfBasis(higher, degree, factor), differences[higher], differences[degree]);
            }
        }
    }

    private static double differenceOfBasis(int degree, int times, double spacing) {
        double sum = 0;
        double binomial = 1;
        for (int k = 0; k <= times; k++) {
            sum += binomial * basis(degree, -k * spacing);
            binomial *= (k - times) / (k + 1.0);
        }
        return sum;
    }

    /** Of Newton's backward formula: s(s + 1)…(s + degree − 1)/degree!. */
    private static double basis(int degree, double s) {
        double product = 1;
        for (int k = 0; k < degree; k++) {
            product *= (s + k) / (k + 1);
        }
        return product;
    }
}
