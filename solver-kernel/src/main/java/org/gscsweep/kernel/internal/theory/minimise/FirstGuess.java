package org.gscsweep.kernel.internal.theory.minimise;

import java.util.Optional;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;

/** Chooses the state from which the first descent starts. */
final class FirstGuess {
    private static final int SHORTEST_GUIDED_CHAIN = 24;
    private static final StoppingRule ROUGHLY = new StoppingRule(1e-2, 100);

    private FirstGuess() {}

    /** The ideal chain; or half of a ring where that fits, which costs almost nothing and saves up to half the steps. */
    static void apply(SearchHints hints, FreeEnergy freeEnergy, Runnable cancelCheck) {
        Optional<Theory> ring = freeEnergy.state().layout().monomers() >= SHORTEST_GUIDED_CHAIN
                        && !freeEnergy.state().layout().hasBlocks()
                ? hints.onRingOfTwiceTheLength()
                : Optional.empty();
        if (ring.isPresent()) {
            FreeEnergy guide =
                    new FreeEnergy(ring.get(), TrialState.ring(ring.get().topology()), cancelCheck);
            guide.setIdeal();
            new Minimiser(guide).minimise(ROUGHLY);
            if (freeEnergy
                    .setMeanSquaredDistances(guide.statistics()::meanSquaredDistance)
                    .isPositive()) {
                return;
            }
        }
        freeEnergy.setIdeal();
    }
}
