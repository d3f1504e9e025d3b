package org.gscsweep.kernel.internal.gsc;

import java.util.EnumSet;
import java.util.Set;
import org.gscsweep.kernel.Warning;

/** Where the theory leaves Monte Carlo; docs/model.md has the comparison, which conf/range-of-gsc.yaml repeats. */
public final class GscRange {
    private static final double SHORTEST_BOND = 1.2;
    private static final double DENSEST_PACKING = 0.49;
    private static final double PAPERS_PACKING_FACTOR = 0.9;

    private GscRange() {}

    /**
     * With a = 0 the user has asked for a chain with no cores, and only attraction makes that unphysical.
     *
     * @param shortestBond the least ⟨r²⟩/σ² of a bond
     * @param packing the largest η
     * @param packingFactor a
     */
    public static Set<Warning> warnings(double shortestBond, double packing, double packingFactor, double attraction) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        if (shortestBond < SHORTEST_BOND && (packingFactor > 0 || attraction > 0)) {
            warnings.add(Warning.SHORT_BONDS);
        }
        // A smaller a than the paper's lowers η, but not how densely the cores lie.
        if (packing > DENSEST_PACKING * Math.min(1, packingFactor / PAPERS_PACKING_FACTOR)) {
            warnings.add(Warning.OVERPACKED);
        }
        return warnings;
    }
}
