package org.gscsweep.kernel.internal.theory.kinetics;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.gaussian.WhitenedState;

/**
 * dD/dt for each pair class. The kinetic equation is a gradient flow of the free energy: with the whitened gradient g
 * and mobility m, the state moves by −(2/3)(m g + g m). The centred mobility transforms as a covariance does, whose
 * variances are 2 − 2M_ij, so a second trial state holds it.
 */
public final class KineticEquation {
    /** Where a state lies with respect to the equation's domain. */
    public enum Domain {
        INSIDE,
        NO_FREE_ENERGY,
        INDEFINITE_MOBILITY
    }

    private final FreeEnergy freeEnergy;
    private final WhitenedState state;
    private final TrialState mobility;
    private final double hydrodynamicRadius;
    private final double[] step;
    private final double[] mobilityVariances;
    private boolean metIndefiniteMobility;
    private double residual = Double.POSITIVE_INFINITY;

    public KineticEquation(FreeEnergy freeEnergy, double hydrodynamicRadius) {
        this.freeEnergy = freeEnergy;
        this.hydrodynamicRadius = hydrodynamicRadius;
        step = new double[freeEnergy.state().dimension()];
        mobilityVariances = new double[freeEnergy.state().layout().pairs()];
        state = (WhitenedState) freeEnergy.state();
        mobility = state.sibling();
        Arrays.fill(mobilityVariances, 2);
        mobility.setVariances(mobilityVariances);
    }

    /** Outside the domain, the output is undefined. */
    public Domain rate(double[] variances, double[] out) {
        if (!Double.isFinite(freeEnergy.evaluateAt(variances))) {
            return Domain.NO_FREE_ENERGY;
        }
        if (hydrodynamicRadius > 0) {
            for (int pair = 0; pair < variances.length; pair++) {
                mobilityVariances[pair] = 2 - 2 * hydrodynamicRadius * Math.sqrt(2 / (Math.PI * variances[pair]));
            }
            if (!mobility.setVariances(mobilityVariances).isPositive()) {
                metIndefiniteMobility = true;
                return Domain.INDEFINITE_MOBILITY;
            }
        }
        freeEnergy.gradient(step);
        residual = Vectors.norm(step);
        state.applyMobility(mobility, step);
        Vectors.scale(-2.0 / 3, step, step);
        freeEnergy.state().varianceChange(step, out, Precision.DOUBLE);
        return Domain.INSIDE;
    }

    /** About the state of the last {@link #rate}. */
    WhitenedState.Relaxation relaxation() {
        return state.relaxation(mobility);
    }

    /** The norm of the whitened gradient at the last {@link #rate}. */
    public double residual() {
        return residual;
    }

    /** Forgets what the trial states of earlier steps met. */
    void beginStep() {
        metIndefiniteMobility = false;
    }

    /** Why the present step cannot be taken. */
    ArithmeticException breakdown(double time) {
        return new ArithmeticException(
                metIndefiniteMobility
                        ? "the hydrodynamic radius is too large: the preaveraged mobility is not positive definite for this polymer; use a smaller one (at time "
                                + (float) time + ")"
                        : "the kinetic equation could not be integrated beyond time " + (float) time
                                + ": the forces are too strong for double precision");
    }
}
