package org.gscsweep.kernel.internal.equilibrium;

import org.gscsweep.kernel.internal.gaussian.FreeEnergy;
import org.gscsweep.kernel.internal.gaussian.TrialState;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** Where a descent starts. */
final class FirstGuess {
    private static final int SHORTEST_GUIDED_CHAIN = 24;
    private static final StoppingRule ROUGHLY = new StoppingRule(1e-2, 100);

    private FirstGuess() {}

    /**
     * The ideal chain; but a flexible, neutral open chain starts as half of the ring of twice its length, which is
     * solved at almost no cost and saves up to half of the steps.
     */
    static void apply(Polymer polymer, FreeEnergy freeEnergy, Runnable checkpoint) {
        if (polymer.topology().shape() == Topology.Shape.CHAIN
                && polymer.size() >= SHORTEST_GUIDED_CHAIN
                && polymer.isUniform()
                && !polymer.isStiff()
                && !polymer.isCharged()) {
            Topology ring = Topology.ring(2 * polymer.size());
            FreeEnergy guide = new FreeEnergy(polymer.withTopology(ring), TrialState.ring(ring), checkpoint);
            guide.setIdeal();
            new Minimiser(guide).minimise(ROUGHLY);
            if (freeEnergy.setMeanSquaredDistances(guide.statistics()::meanSquaredDistance)) {
                return;
            }
        }
        freeEnergy.setIdeal();
    }
}
