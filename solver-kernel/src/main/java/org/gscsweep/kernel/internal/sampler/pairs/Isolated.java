package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.sampler.run.Sampler;

/** A molecule, with the sampler that has converged for it alone, and its ⟨R_g²⟩. */
public record Isolated(ForceField forceField, Sampler sampler, double squaredRadius) implements Serializable {
    // The tether reaches this multiple of the two molecules' sizes.
    private static final double REACH = 1.1;

    Tether tetherTo(Isolated other) {
        double screening =
                Math.min(forceField.debyeLength(), forceField.pairForm().coulombCutOff() / 4);
        double range = forceField.pair(0, 0).diameter()
                + (forceField.isCharged() && Double.isFinite(screening) ? 1.5 * screening : 0);
        return new Tether(REACH * Math.sqrt(squaredRadius + other.squaredRadius) + range);
    }

    /** Its positions after so many correlation times more. */
    float[] after(double spans, Runnable cancelCheck) {
        return sampler.after(spans, cancelCheck).tree.monomers();
    }
}
