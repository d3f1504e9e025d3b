package org.gscsweep.kernel.internal.equilibrium;

import java.util.SplittableRandom;
import org.gscsweep.kernel.internal.algebra.Precision;
import org.gscsweep.kernel.internal.algebra.Vectors;
import org.gscsweep.kernel.internal.gaussian.FreeEnergy;

/**
 * Looks for negative curvature by conjugate gradients, which is Lanczos's method, on a fixed pseudo-random vector.
 * The residual along an unstable mode cannot shrink until that mode is met, so a small residual rules one out.
 */
final class Saddles {
    // A pattern that can slide along the chain has a mode this soft, of either sign.
    private static final double FLAT = 1e-5;
    // The chance that the vector has less than this along a given mode is about the same number.
    private static final double OVERLAP = 1e-4;
    private static final double SHORTEST_STEP = 1e-4;

    private Saddles() {}

    /** If so, the solver's direction is one along which it is. */
    static boolean hasCurvatureBelow(double threshold, ConjugateGradient solver, double[] work) {
        SplittableRandom random = new SplittableRandom(work.length);
        for (int i = 0; i < work.length; i++) {
            work[i] = random.nextDouble(-1, 1);
        }
        Precision precision = threshold > 0 ? Precision.SINGLE : Precision.DOUBLE;
        return solver.solve(work, Double.POSITIVE_INFINITY, OVERLAP, precision, -threshold)
                == ConjugateGradient.Ending.NEGATIVE_CURVATURE;
    }

    static boolean leave(FreeEnergy freeEnergy, ConjugateGradient solver, double[] work) {
        if (freeEnergy.isEvidentlyConvex() || !hasCurvatureBelow(-FLAT, solver, work)) {
            return false;
        }
        double atSaddle = freeEnergy.terms().freeEnergy();
        double norm = Vectors.norm(solver.direction);
        // Either sign may be the one that goes down, if the third derivative is large.
        for (double length = 0.5; Math.abs(length) > SHORTEST_STEP; length *= -0.5) {
            Vectors.scale(length / norm, solver.direction, work);
            freeEnergy.state().move(work);
            if (freeEnergy.evaluate() < atSaddle) {
                return true;
            }
            freeEnergy.state().undo();
        }
        freeEnergy.evaluate();
        return false;
    }
}
