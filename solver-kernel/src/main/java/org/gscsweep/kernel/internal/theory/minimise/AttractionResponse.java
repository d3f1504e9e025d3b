package org.gscsweep.kernel.internal.theory.minimise;

import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;

/** How a minimum responds to the attraction, by implicit differentiation: the state moves by −H⁻¹ ∂g/∂U⁰. */
final class AttractionResponse {
    // Leaves about 1e-9 in the slope, which is the error that the state's own residual causes.
    private static final double RELATIVE_RESIDUAL = 1e-8;
    private static final double FIRST_PASS = Math.sqrt(RELATIVE_RESIDUAL) / 2;

    private AttractionResponse() {}

    /** Solves in two passes. The true residual after the first shows whether single precision will do for the second. */
    static OptionalDouble energySlope(FreeEnergy freeEnergy, ConjugateGradient solver, double[] work) {
        TrialState state = freeEnergy.state();
        double[] force = new double[work.length];
        freeEnergy.attractionGradient(force);
        double size = state.norm(force);
        ConjugateGradient.Ending first =
                solver.solve(force, Double.POSITIVE_INFINITY, FIRST_PASS * size, Precision.SINGLE);
        if (state.layout().hasBlocks()) {
            // The slope can be no more accurate than this gradient.
            freeEnergy.energyGradient(force);
            return first == ConjugateGradient.Ending.SOLVED
                    ? OptionalDouble.of(freeEnergy.energyAttractionDerivative() + state.dot(force, solver.step))
                    : OptionalDouble.empty();
        }
        freeEnergy.hessianTimes(solver.step, work, Precision.DOUBLE);
        Vectors.addScaled(1, force, work);
        Precision precision = state.norm(work) <= 1.2 * FIRST_PASS * size ? Precision.SINGLE : Precision.DOUBLE;

        double[] energyGradient = force;
        freeEnergy.energyGradient(energyGradient);
        double slope = freeEnergy.energyAttractionDerivative() + state.dot(energyGradient, solver.step);
        ConjugateGradient.Ending ending =
                solver.solve(work, Double.POSITIVE_INFINITY, RELATIVE_RESIDUAL * size, precision);
        return ending == ConjugateGradient.Ending.SOLVED
                ? OptionalDouble.of(slope + state.dot(energyGradient, solver.step))
                : OptionalDouble.empty();
    }
}
