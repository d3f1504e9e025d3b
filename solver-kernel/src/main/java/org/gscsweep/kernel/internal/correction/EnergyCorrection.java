package org.gscsweep.kernel.internal.correction;

import java.util.Arrays;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Prediction;

/** The logarithms of the factors by which a network corrects the screened theory's energies. An energy that is zero stays so. */
public final class EnergyCorrection {
    private EnergyCorrection() {}

    /** An entry is NaN where the exact value is not known, or has another sign. */
    public static double[] between(Equilibrium state, Prediction.Energies exact) {
        double[] from = guesses(state);
        double[] to = {exact.bond(), exact.lennardJones() / state.polymer().attraction(), exact.coulomb(), exact.slope()
        };
        Arrays.setAll(to, k -> to[k] / from[k] > 0 && from[k] != 0 ? Math.log(to[k] / from[k]) : Double.NaN);
        return to;
    }

    static Prediction.Energies applied(Equilibrium state, double[] correction) {
        double[] at = guesses(state);
        Arrays.setAll(at, k -> at[k] * Math.exp(correction[k]));
        // Adding zero turns −0 into 0.
        return new Prediction.Energies(at[0], at[1] * state.polymer().attraction() + 0.0, at[2], at[3], at[1]);
    }

    /** The energy's slope starts from the free energy's, which lacks the theory's too sharp peak at the collapse. */
    private static double[] guesses(Equilibrium state) {
        double slope = state.attractionEnergy();
        return new double[] {state.bondEnergy(), slope, state.coulombEnergy(), slope};
    }
}
