package org.gscsweep.kernel.internal.kinetics;

import java.util.Arrays;
import org.gscsweep.kernel.internal.algebra.Precision;
import org.gscsweep.kernel.internal.algebra.Vectors;
import org.gscsweep.kernel.internal.gaussian.FreeEnergy;
import org.gscsweep.kernel.internal.gaussian.TrialState;

/**
 * dD/dt for each pair class. The kinetic equation is a gradient flow of the free energy: with the whitened gradient g
 * and mobility m, the state moves by −(2/3)(m g + g m). The centred mobility transforms as a covariance does, whose
 * distances are 2 − 2M_ij, so a second trial state holds it.
 */
public final class KineticEquation {
    private static final String INDEFINITE = "the hydrodynamic radius is too large: the preaveraged mobility is not"
            + " positive definite for this polymer; use a smaller one";

    private final FreeEnergy freeEnergy;
    private final TrialState mobility;
    private final double hydrodynamicRadius;
    private final double[] step;
    private final double[] mobilityDistances;
    private boolean mobilityIsDefinite = true;
    private double residual = Double.POSITIVE_INFINITY;

    public KineticEquation(FreeEnergy freeEnergy, double hydrodynamicRadius) {
        this.freeEnergy = freeEnergy;
        this.hydrodynamicRadius = hydrodynamicRadius;
        step = new double[freeEnergy.state().dimension()];
        mobilityDistances = new double[freeEnergy.state().layout().pairs()];
        mobility = freeEnergy.state().sibling();
        Arrays.fill(mobilityDistances, 2);
        mobility.setDistances(mobilityDistances);
    }

    /** Returns false, with the output undefined, outside the equation's domain. */
    public boolean rate(double[] distances, double[] out) {
        if (!Double.isFinite(freeEnergy.evaluateAt(distances))) {
            return false;
        }
        if (hydrodynamicRadius > 0) {
            for (int pair = 0; pair < distances.length; pair++) {
                mobilityDistances[pair] = 2 - 2 * hydrodynamicRadius * Math.sqrt(2 / (Math.PI * distances[pair]));
            }
            mobilityIsDefinite = mobility.setDistances(mobilityDistances);
            if (!mobilityIsDefinite) {
                return false;
            }
        }
        freeEnergy.gradient(step);
        residual = Vectors.norm(step);
        freeEnergy.state().applyMobility(mobility, step);
        Vectors.scale(-2.0 / 3, step, step);
        freeEnergy.state().distanceChange(step, out, Precision.DOUBLE);
        return true;
    }

    /** The norm of the whitened gradient at the last {@link #rate}. */
    public double residual() {
        return residual;
    }

    /** Why the integration cannot go on. */
    ArithmeticException breakdown(double time) {
        return new ArithmeticException(
                mobilityIsDefinite && hydrodynamicRadius == 0
                        ? "the kinetic equation could not be integrated beyond time " + time
                        : INDEFINITE + " (at time " + (float) time + ")");
    }
}
