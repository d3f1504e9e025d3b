package org.gscsweep.kernel.internal.theory.minimise;

import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.freeenergy.Sensitivity;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;

/** Trust-region Newton descent from the present state to the nearest minimum of a free energy. */
public final class Minimiser {
    /** How a descent ended. The residual is the largest entry of the whitened gradient. */
    public record Outcome(boolean converged, double residual, int iterations) {}

    private static final int MOST_SWELLINGS = 500;
    private static final double BLIND_SWELLING = 1.3;
    private static final double ROUNDING = 1e-12;
    private static final double LEAST_RADIUS = 1e-14;
    private static final double ROUGH_TOLERANCE = 0.1;
    private static final double RESPONSE_TOLERANCE = 2e-4;
    private static final int ROUGH_ITERATIONS = 40;

    private final FreeEnergy freeEnergy;
    private final TrialState state;
    private final ConjugateGradient model;
    private final double[] gradient;

    public Minimiser(FreeEnergy freeEnergy) {
        this.freeEnergy = freeEnergy;
        state = freeEnergy.state();
        model = new ConjugateGradient(freeEnergy);
        gradient = new double[state.dimension()];
    }

    public FreeEnergy freeEnergy() {
        return freeEnergy;
    }

    /** Leaves the free energy evaluated at the final state. */
    public Outcome minimise(StoppingRule rule) {
        return descend(rule, swellUntilDilute());
    }

    /** Descends from a state that is already near a minimum, and so does not swell it first, however dense it is. */
    Outcome resume(StoppingRule rule) {
        double value = freeEnergy.evaluate();
        return descend(rule, Double.isFinite(value) ? value : swellUntilDilute());
    }

    private Outcome descend(StoppingRule rule, double startValue) {
        double value = startValue;
        freeEnergy.gradient(gradient);
        double norm = state.norm(gradient);
        double radius = Math.max(1, 0.2 * Math.sqrt(state.layout().monomers()));
        double earlierNorm = Double.POSITIVE_INFINITY;
        int iterations = 0;
        while (iterations < rule.maxIterations() && radius > LEAST_RADIUS && !isFinished(rule, norm, earlierNorm)) {
            Precision precision = iterations++ < ROUGH_ITERATIONS ? Precision.ROUGH : Precision.DOUBLE;
            ConjugateGradient.Ending ending = model.solve(gradient, radius, modelTolerance(rule, norm), precision);
            double slope = state.dot(model.step, gradient);
            double predicted = (slope - state.dot(model.step, model.residual)) / 2;
            double share = state.safeShare(model.step);
            if (share < 1) {
                Vectors.scale(share, model.step, model.step);
                predicted = share * (slope + share * (predicted - slope));
            }
            double noise = ROUNDING * freeEnergy.magnitude();
            state.move(model.step);
            double trial = freeEnergy.evaluate();
            // Near the minimum the true change drowns in rounding, so the quadratic model is trusted instead.
            double agreement = -predicted < noise && trial - value < 100 * noise ? 1 : (trial - value) / predicted;
            if (!(agreement >= 0.25)) {
                radius = state.norm(model.step) / 3;
            } else if (agreement > 0.6 && share == 1 && ending != ConjugateGradient.Ending.SOLVED) {
                radius *= 2;
            }
            earlierNorm = norm;
            if (agreement > 0.01) {
                value = trial;
                if (precision == Precision.ROUGH) {
                    freeEnergy.gradient(gradient);
                } else {
                    freeEnergy.smoothGradient(gradient);
                }
                norm = state.norm(gradient);
            } else {
                state.undo();
                value = freeEnergy.evaluate();
            }
        }
        double residual = state.largestEntry(gradient);
        return new Outcome(residual <= rule.tolerance(), residual, iterations);
    }

    /**
     * Many small entries can add up to an error in a slow mode such as the overall size, so the whole gradient is
     * brought below the tolerance too, unless rounding stops its fall.
     */
    private boolean isFinished(StoppingRule rule, double norm, double earlierNorm) {
        return norm <= rule.tolerance() || (norm > earlierNorm / 2 && state.largestEntry(gradient) <= rule.tolerance());
    }

    /** Loose far from the minimum, tight enough near it for fast convergence, and no tighter than is of use. */
    private double modelTolerance(StoppingRule rule, double norm) {
        double forcing = Math.max(
                1e-5, Math.min(0.1, Math.sqrt(norm / Math.sqrt(state.layout().monomers()))));
        return Math.max(forcing * norm, Math.min(0.1 * norm, rule.tolerance() / 2));
    }

    private double swellUntilDilute() {
        double value = freeEnergy.evaluate();
        for (int round = 0; round < MOST_SWELLINGS; round++) {
            OptionalDouble swelling = freeEnergy.swellingBeforeDescent();
            if (swelling.isEmpty() && value < Double.POSITIVE_INFINITY) {
                return value;
            }
            value = freeEnergy.evaluateScaled(swelling.orElse(BLIND_SWELLING));
        }
        throw new ArithmeticException("no state of finite free energy was found: the parameters are too extreme");
    }

    /** The derivative of the energy in U⁰ along the minimum last found; empty if the Hessian is not definite there. */
    public OptionalDouble energySlope() {
        return AttractionResponse.energySlope(freeEnergy, model, gradient);
    }

    /** How the minimum last found responds to a change of the free energy, to within a few per cent. */
    Sensitivity sensitivity() {
        freeEnergy.sizeGradient(gradient);
        model.solve(gradient, Double.POSITIVE_INFINITY, ROUGH_TOLERANCE * state.norm(gradient), Precision.ROUGH);
        return new Sensitivity(freeEnergy.workOfParts(model.step));
    }

    /** How the variances at the minimum last found move, for each unit of Σ w D added to the free energy. Overwrites w. */
    public double[] response(double[] pairWeights) {
        state.weightedGradient(pairWeights, gradient, Precision.DOUBLE);
        model.solve(gradient, Double.POSITIVE_INFINITY, RESPONSE_TOLERANCE * state.norm(gradient), Precision.SINGLE);
        double[] change = new double[pairWeights.length];
        state.varianceChange(model.step, change, Precision.DOUBLE);
        return change;
    }

    /** At a saddle, steps off it downhill. Otherwise changes nothing. */
    Saddles.Verdict leaveSaddle() {
        return Saddles.leave(freeEnergy, model, gradient);
    }

    Saddles.Curvature leastCurvatureAgainst(double threshold) {
        return Saddles.leastCurvatureAgainst(threshold, state, model, gradient);
    }
}
