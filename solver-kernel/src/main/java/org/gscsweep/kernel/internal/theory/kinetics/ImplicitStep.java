package org.gscsweep.kernel.internal.theory.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.gaussian.WhitenedState;
import org.jspecify.annotations.Nullable;

/**
 * Solves d = τ·rate(guess + d) − b for the correction d. The ideal relaxation holds all the stiffness, and what it
 * leaves is the free energy's whitened Hessian, which is well conditioned. So a few iterations do, with Anderson's
 * mixing of the earlier ones.
 */
final class ImplicitStep {
    private static final int MOST_ITERATIONS = 16;
    // The modes are found again once a variance has changed by this share.
    private static final double STALE = 0.3;

    private final KineticEquation equation;
    private final double[] point;
    private final double[] frozenAt;
    private final List<double[]> defectChanges = new ArrayList<>();
    private final List<double[]> iterateChanges = new ArrayList<>();
    private WhitenedState.@Nullable Relaxation relaxation;

    ImplicitStep(KineticEquation equation, int dimension) {
        this.equation = equation;
        point = new double[dimension];
        frozenAt = new double[dimension];
    }

    /** The correction, to a relative tolerance; empty if the iteration stalls or leaves the equation's domain. */
    Optional<double[]> solve(double[] guess, double tau, double[] b, double tolerance) {
        double[] correction = new double[guess.length];
        double[] earlierDefect = correction;
        double[] earlierIterate = correction;
        defectChanges.clear();
        iterateChanges.clear();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] defect = new double[guess.length];
            for (int i = 0; i < point.length; i++) {
                point[i] = guess[i] + correction[i];
            }
            if (equation.rate(point, defect) != KineticEquation.Domain.INSIDE) {
                break;
            }
            for (int i = 0; i < point.length; i++) {
                defect[i] = tau * defect[i] - b[i] - correction[i];
            }
            relaxation().damp(tau, defect);
            double[] iterate = correction.clone();
            for (int i = 0; i < point.length; i++) {
                iterate[i] += defect[i];
                defect[i] /= guess[i];
            }
            if (iteration > 0) {
                remember(minus(defect, earlierDefect), minus(iterate, earlierIterate));
            }
            earlierDefect = defect.clone();
            earlierIterate = iterate.clone();
            project(defect, iterate);
            correction = iterate;
            // The first defect alone may overshoot on a stiff mode, which would grow from step to step.
            if (iteration > 0 && Vectors.norm(defect) <= tolerance * Math.sqrt(defect.length)) {
                return Optional.of(correction);
            }
        }
        return Optional.empty();
    }

    /** Keeps the changes of the defect orthonormal, so that least squares is a projection. */
    private void remember(double[] defectChange, double[] iterateChange) {
        double before = Vectors.norm(defectChange);
        project(defectChange, iterateChange);
        double norm = Vectors.norm(defectChange);
        if (norm > 1e-6 * before) {
            Vectors.scale(1 / norm, defectChange, defectChange);
            Vectors.scale(1 / norm, iterateChange, iterateChange);
            defectChanges.add(defectChange);
            iterateChanges.add(iterateChange);
        }
    }

    private void project(double[] defect, double[] iterate) {
        for (int k = 0; k < defectChanges.size(); k++) {
            double overlap = Vectors.dot(defect, defectChanges.get(k));
            Vectors.addScaled(-overlap, defectChanges.get(k), defect);
            Vectors.addScaled(-overlap, iterateChanges.get(k), iterate);
        }
    }

    private static double[] minus(double[] first, double[] second) {
        double[] difference = first.clone();
        Vectors.addScaled(-1, second, difference);
        return difference;
    }

    private WhitenedState.Relaxation relaxation() {
        boolean stale = false;
        for (int i = 0; i < point.length; i++) {
            stale |= Math.abs(point[i] - frozenAt[i]) > STALE * frozenAt[i];
        }
        if (relaxation == null || stale) {
            relaxation = equation.relaxation();
            System.arraycopy(point, 0, frozenAt, 0, point.length);
        }
        return relaxation;
    }
}
