package org.gscsweep.kernel.internal.kinetics;

import java.util.Arrays;
import org.gscsweep.kernel.internal.algebra.Vectors;

/**
 * A fifth-order step for stiff times that needs no Jacobian. A first-order Chebyshev method of s stages is stable up
 * to hλ ≈ s², so the cost of a step grows only as the root of its length. It is run with 1 to 5 substeps and
 * extrapolated; its damping keeps each result below 0.28 on stiff modes, and so their combination below 1.
 */
final class ChebyshevStep {
    /** Rounding errors grow as the square of this. */
    static final int MOST_STAGES = 1500;

    private static final double DAMPING = 1.92;
    private static final double TOLERANCE = 2e-8;
    private static final double[] FIFTH_ORDER = {1 / 24.0, -64 / 24.0, 486 / 24.0, -1024 / 24.0, 625 / 24.0};
    private static final double[] FOURTH_ORDER = {0, -8 / 6.0, 81 / 6.0, -192 / 6.0, 125 / 6.0};

    private final KineticEquation equation;
    private final double[] point;
    private final double[] rate;
    private final double[] stride;
    private final double[] change;
    private final double[] total;
    private final double[] error;

    ChebyshevStep(KineticEquation equation, int dimension) {
        this.equation = equation;
        point = new double[dimension];
        rate = new double[dimension];
        stride = new double[dimension];
        change = new double[dimension];
        total = new double[dimension];
        error = new double[dimension];
    }

    /** Returns the error over the tolerance, and advances the variances only if that is at most 1. */
    double attempt(double[] variances, double duration, double fastestRate) {
        int stages = 1 + (int) Math.sqrt(duration * fastestRate / 0.96);
        Arrays.fill(total, 0);
        Arrays.fill(error, 0);
        for (int k = 0; k < FIFTH_ORDER.length; k++) {
            Arrays.fill(change, 0);
            for (int substep = 0; substep <= k; substep++) {
                if (!firstOrder(variances, duration / (k + 1), stages)) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            Vectors.addScaled(FIFTH_ORDER[k], change, total);
            Vectors.addScaled(FIFTH_ORDER[k] - FOURTH_ORDER[k], change, error);
        }
        for (int i = 0; i < error.length; i++) {
            error[i] /= variances[i] * TOLERANCE;
            point[i] = variances[i] + total[i];
        }
        double size = Vectors.norm(error) / Math.sqrt(error.length);
        if (size <= 1) {
            if (equation.rate(point, rate) != KineticEquation.Domain.INSIDE) {
                return Double.POSITIVE_INFINITY;
            }
            System.arraycopy(point, 0, variances, 0, point.length);
        }
        return size;
    }

    /** Chebyshev's three-term recurrence, on differences so that rounding stays relative to the change. */
    private boolean firstOrder(double[] origin, double duration, int stages) {
        double w0 = 1 + DAMPING / ((double) stages * stages);
        double angle = Math.log1p(w0 - 1 + Math.sqrt((w0 - 1) * (w0 + 1)));
        double w1 = Math.sinh(angle) / (stages * Math.tanh(stages * angle));
        for (int j = 1; j <= stages; j++) {
            for (int i = 0; i < point.length; i++) {
                point[i] = origin[i] + change[i];
            }
            if (equation.rate(point, rate) != KineticEquation.Domain.INSIDE) {
                return false;
            }
            double next = Math.cosh(j * angle);
            double push = (j == 1 ? 1 : 2) * w1 * duration * Math.cosh((j - 1) * angle) / next;
            double momentum = j == 1 ? 0 : Math.cosh((j - 2) * angle) / next;
            for (int i = 0; i < point.length; i++) {
                stride[i] = momentum * stride[i] + push * rate[i];
                change[i] += stride[i];
            }
        }
        return true;
    }
}
