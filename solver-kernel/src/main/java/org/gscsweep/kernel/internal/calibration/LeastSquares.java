package org.gscsweep.kernel.internal.calibration;

import org.gscsweep.kernel.internal.algebra.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The quadratic model of a sum of residuals, each with the loss 2(√(1 + r²) − 1). That is r² for a small one, and grows
 * only linearly for the few polymers that no constants can fit.
 */
final class LeastSquares {
    private final double[][] curvature;
    private final double[] gradient;
    private double loss;

    LeastSquares(int unknowns) {
        curvature = new double[unknowns][unknowns];
        gradient = new double[unknowns];
    }

    void add(double deviation, double[] derivatives, double scale) {
        double residual = deviation / scale;
        double root = Math.sqrt(1 + residual * residual);
        loss += 2 * (root - 1);
        Vectors.addScaled(residual / root / scale, derivatives, gradient);
        for (int k = 0; k < gradient.length; k++) {
            Vectors.addScaled(derivatives[k] / (root * scale * scale), derivatives, curvature[k]);
        }
    }

    double loss() {
        return loss;
    }

    /** Levenberg's step. */
    double[] step(double damping) {
        RealMatrix damped = MatrixUtils.createRealMatrix(curvature)
                .add(MatrixUtils.createRealIdentityMatrix(gradient.length).scalarMultiply(damping));
        RealVector uphill = new LUDecomposition(damped).getSolver().solve(new ArrayRealVector(gradient));
        return uphill.mapMultiply(-1).toArray();
    }

    /** By how much that step should lower the loss. */
    double gain(double damping) {
        return -Vectors.dot(step(damping), gradient);
    }
}
