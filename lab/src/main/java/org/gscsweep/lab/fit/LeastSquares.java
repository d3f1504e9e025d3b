package org.gscsweep.lab.fit;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The quadratic model of a sum of residuals, each with the loss 2k²(√(1 + r²/k²) − 1) for a knee k. That is r² for a small one, and grows
 * only linearly for the few polymers that no constants can fit.
 */
final class LeastSquares {
    private final double[][] curvature;
    private final double[] gradient;
    private double loss;

    /** With no unknowns it gives the loss alone, and asks for no derivatives. */
    LeastSquares(int unknowns) {
        curvature = new double[unknowns][unknowns];
        gradient = new double[unknowns];
    }

    /** Each item adds its residuals on any core, and the sum does not depend on which. */
    <T> void addAll(List<T> items, BiConsumer<T, LeastSquares> residuals) {
        items.stream()
                .parallel()
                .map(item -> {
                    LeastSquares part = new LeastSquares(gradient.length);
                    residuals.accept(item, part);
                    return part;
                })
                .toList()
                .forEach(part -> {
                    loss += part.loss;
                    Vectors.addScaled(1, part.gradient, gradient);
                    for (int k = 0; k < gradient.length; k++) {
                        Vectors.addScaled(1, part.curvature[k], curvature[k]);
                    }
                });
    }

    private DecompositionSolver damped(double damping) {
        return new LUDecomposition(MatrixUtils.createRealMatrix(curvature)
                        .add(MatrixUtils.createRealIdentityMatrix(gradient.length)
                                .scalarMultiply(damping)))
                .getSolver();
    }

    void add(double deviation, Supplier<double[]> slopes, double scale, double knee) {
        double[] derivatives = gradient.length == 0 ? gradient : slopes.get();
        double residual = deviation / scale;
        double root = Math.sqrt(1 + residual * residual / (knee * knee));
        loss += 2 * knee * knee * (root - 1);
        Vectors.addScaled(residual / root / scale, derivatives, gradient);
        // Between the loss's own curvature, which overshoots, and that of the parabola above it, which creeps.
        for (int k = 0; k < gradient.length; k++) {
            Vectors.addScaled(derivatives[k] / (root * root * scale * scale), derivatives, curvature[k]);
        }
    }

    double loss() {
        return loss;
    }

    /** Levenberg's step. */
    double[] step(double damping) {
        return damped(damping)
                .solve(new ArrayRealVector(gradient))
                .mapMultiply(-1)
                .toArray();
    }

    /** By how much that step should lower the loss. */
    double gain(double damping) {
        return -Vectors.dot(step(damping), gradient);
    }
}
