package org.gscsweep.kernel;

import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.equilibrium.Minimiser;
import org.gscsweep.kernel.internal.gaussian.Conformation;
import org.gscsweep.kernel.internal.gaussian.EnergyTerms;
import org.gscsweep.kernel.model.Polymer;

/** The state at which a solve ended. */
public final class Equilibrium extends GaussianState {
    private final Minimiser.Outcome outcome;
    private final double energySlope;

    Equilibrium(
            Polymer polymer,
            Representation representation,
            Minimiser.Outcome outcome,
            EnergyTerms terms,
            Conformation conformation,
            double energySlope) {
        super(polymer, representation, terms, conformation);
        this.outcome = outcome;
        this.energySlope = energySlope;
    }

    /** Whether the residual met the tolerance. If not, the other values are those of the last step. */
    public boolean converged() {
        return outcome.converged();
    }

    /** The largest entry of the whitened gradient. */
    public double residual() {
        return outcome.residual();
    }

    public int iterations() {
        return outcome.iterations();
    }

    /** The exact d(energy)/dU⁰ along this minimum; empty if the solve did not converge or the Hessian is singular. */
    public OptionalDouble energySlope() {
        return Double.isNaN(energySlope) ? OptionalDouble.empty() : OptionalDouble.of(energySlope);
    }
}
