package org.gscsweep.kernel.internal.theory.minimise;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.Preconditioner;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;

/** Minimises the quadratic model g·s + s·H·s/2 within a ball of the preconditioner's norm, by the method of Steihaug and Toint. */
final class ConjugateGradient {
    enum Ending {
        SOLVED,
        AT_BOUNDARY,
        NEGATIVE_CURVATURE,
        OUT_OF_ITERATIONS
    }

    private static final int MAX_ITERATIONS = 1000;

    /** The step s that solves H s = −g, for the Hessian H and the gradient g. */
    final double[] step;

    /** The residual −(g + H s). */
    final double[] residual;

    /** If a solve ends in {@code NEGATIVE_CURVATURE}, this is a direction along which the curvature is negative. */
    final double[] direction;

    private final FreeEnergy freeEnergy;
    private final TrialState state;
    private final double[] product;

    ConjugateGradient(FreeEnergy freeEnergy) {
        this.freeEnergy = freeEnergy;
        state = freeEnergy.state();
        int dimension = state.dimension();
        step = new double[dimension];
        residual = new double[dimension];
        direction = new double[dimension];
        product = new double[dimension];
    }

    /** Stops when the residual's norm is below {@code tolerance}. The radius may be infinite. */
    Ending solve(double[] gradient, double radius, double tolerance, Precision precision) {
        return solve(gradient, radius, tolerance, precision, 0);
    }

    /** Solves with {@code shift} added to each eigenvalue of H. */
    Ending solve(double[] gradient, double radius, double tolerance, Precision precision, double shift) {
        Arrays.fill(step, 0);
        Vectors.scale(-1, gradient, residual);
        double residualSquared = state.dot(residual, residual);
        if (residualSquared <= 0) {
            return Ending.SOLVED;
        }
        Preconditioner preconditioner = freeEnergy.preconditioner();
        residualSquared += preconditioner.correct(residual);
        // The direction is kept at the scale of the residual over |g|, far from single precision's underflow.
        double unit = Math.sqrt(residualSquared);
        Vectors.scale(1 / unit, residual, direction);
        preconditioner.addCorrection(1 / unit, direction);
        double stepSquared = 0;
        double stepAlong = 0;
        double directionSquared = 1;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            freeEnergy.hessianTimes(direction, product, precision);
            if (shift != 0) {
                Vectors.addScaled(shift, direction, product);
            }
            double curvature = state.dot(direction, product);
            double length = residualSquared / unit / curvature;
            double reach = stepSquared + length * (2 * stepAlong + length * directionSquared);
            if (!(curvature > 0) || reach > radius * radius) {
                if (Double.isFinite(radius)) {
                    double room = directionSquared * (radius * radius - stepSquared);
                    advance((Math.sqrt(stepAlong * stepAlong + room) - stepAlong) / directionSquared);
                }
                return curvature > 0 ? Ending.AT_BOUNDARY : Ending.NEGATIVE_CURVATURE;
            }
            advance(length);
            double next = state.dot(residual, residual);
            if (next <= tolerance * tolerance) {
                return Ending.SOLVED;
            }
            next += preconditioner.correct(residual);
            double carry = next / residualSquared;
            for (int i = 0; i < direction.length; i++) {
                direction[i] = residual[i] / unit + carry * direction[i];
            }
            preconditioner.addCorrection(1 / unit, direction);
            stepSquared = reach;
            stepAlong = carry * (stepAlong + length * directionSquared);
            directionSquared = next / (unit * unit) + carry * carry * directionSquared;
            residualSquared = next;
        }
        return Ending.OUT_OF_ITERATIONS;
    }

    private void advance(double length) {
        Vectors.addScaled(length, direction, step);
        Vectors.addScaled(-length, product, residual);
    }
}
