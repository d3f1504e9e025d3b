package org.gscsweep.kernel.internal.theory.gsc;

import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages;
import org.gscsweep.kernel.internal.theory.freeenergy.Functional;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** The theory of Timoshenko and Kuznetsov, "Improved Gaussian self-consistent method". It is defined for beads alone. */
public record GscTheory(Polymer polymer) implements Theory {
    @Override
    public Topology topology() {
        return polymer.topology();
    }

    @Override
    public Functional over(PairLayout layout) {
        return new GscFunctional(new BeadForceField(polymer), polymer.packingFactor(), layout);
    }

    /** That the Gaussian puts them within the sum of their radii, which is 8F_η. */
    @Override
    public double contactProbability(PairStatistics state, int first, int second) {
        double contact =
                polymer.monomer(first).radius() + polymer.monomer(second).radius();
        return 8 * ShortRangeAverages.overlap(state.meanSquaredDistance(first, second) / (3 * contact * contact));
    }
}
