package org.gscsweep.kernel.internal.gsc;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.beads.BeadTheory;
import org.gscsweep.kernel.internal.freeenergy.Functional;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.pair.ShortRangeAverages;
import org.gscsweep.kernel.model.Polymer;

/** The theory of Timoshenko and Kuznetsov, "Improved Gaussian self-consistent method". It is defined for beads alone. */
public final class GscTheory extends BeadTheory {
    public GscTheory(Polymer polymer) {
        super(polymer, polymer.packingFactor());
    }

    @Override
    protected Theory of(Polymer other) {
        return new GscTheory(other);
    }

    @Override
    public Functional over(PairLayout layout) {
        return new GscFunctional(beads, polymer.packingFactor(), layout);
    }

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        return GscRange.warnings(
                shortestBond(state), state.largestPackingFraction(), polymer.packingFactor(), polymer.attraction());
    }

    @Override
    public boolean isTooSensitive(DoubleSupplier sizeSlope) {
        return false;
    }

    /** That the Gaussian puts them within the sum of their radii, which is 8F_η. */
    @Override
    public double contactProbability(PairStatistics state, int first, int second) {
        double contact = beads.pair(beads.kindOf(first), beads.kindOf(second)).diameter();
        return 8 * ShortRangeAverages.overlap(state.meanSquaredDistance(first, second) / (3 * contact * contact));
    }
}
