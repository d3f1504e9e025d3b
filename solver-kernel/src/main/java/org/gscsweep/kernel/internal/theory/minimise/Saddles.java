package org.gscsweep.kernel.internal.theory.minimise;

import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;

/**
 * Looks for negative curvature by conjugate gradients, which is Lanczos's method, on a fixed pseudo-random vector.
 * The residual along an unstable mode cannot shrink until that mode is met, so a small residual rules one out.
 */
final class Saddles {
    /** Where the Hessian's least eigenvalue lies, against a threshold. */
    enum Curvature {
        ABOVE,
        BELOW,
        UNDECIDED
    }

    /** What a stationary point turned out to be. */
    enum Verdict {
        MINIMUM,
        LEFT_DOWNHILL,
        /** The test ran out of iterations, or found negative curvature and no way down. */
        UNDECIDED
    }

    // A curvature this near to 0 counts as flat. A pattern that can slide along the chain has such a mode.
    private static final double FLAT = 1e-5;
    // A random start vector has less than this along a given mode with about this probability, and only then is the
    // mode missed.
    private static final double OVERLAP = 1e-4;
    private static final double SHORTEST_STEP = 1e-4;

    private Saddles() {}

    /** Compares the least curvature with a threshold. If it is {@code BELOW}, the solver's direction is one with such a curvature. */
    static Curvature leastCurvatureAgainst(
            double threshold, TrialState state, ConjugateGradient solver, double[] work) {
        state.randomStep(new RandomStream(work.length), work);
        Precision precision = threshold > 0 ? Precision.SINGLE : Precision.DOUBLE;
        return switch (solver.solve(work, Double.POSITIVE_INFINITY, OVERLAP, precision, -threshold)) {
            case SOLVED -> Curvature.ABOVE;
            case NEGATIVE_CURVATURE -> Curvature.BELOW;
            case AT_BOUNDARY, OUT_OF_ITERATIONS -> Curvature.UNDECIDED;
        };
    }

    static Verdict leave(FreeEnergy freeEnergy, ConjugateGradient solver, double[] work) {
        Curvature curvature = freeEnergy.isEvidentlyConvex()
                ? Curvature.ABOVE
                : leastCurvatureAgainst(-FLAT, freeEnergy.state(), solver, work);
        if (curvature != Curvature.BELOW) {
            return curvature == Curvature.ABOVE ? Verdict.MINIMUM : Verdict.UNDECIDED;
        }
        double atSaddle = freeEnergy.value();
        double norm = freeEnergy.state().norm(solver.direction);
        // Either sign may be the one that goes down, if the third derivative is large.
        for (double length = 0.5; Math.abs(length) > SHORTEST_STEP; length *= -0.5) {
            Vectors.scale(length / norm, solver.direction, work);
            freeEnergy.state().move(work);
            if (freeEnergy.evaluate() < atSaddle) {
                return Verdict.LEFT_DOWNHILL;
            }
            freeEnergy.state().undo();
        }
        freeEnergy.evaluate();
        return Verdict.UNDECIDED;
    }
}
