package org.gscsweep.kernel.internal.gsc;

import org.gscsweep.kernel.Warning;
import java.util.Set;
import java.util.EnumSet;
/** Where the theory leaves Monte Carlo; docs/model.md has the comparison, which conf/range-of-gsc.yaml repeats. */
public final class GscRange {
    private static final double SHORTEST_BOND = 1.6;
    private static final double DENSEST_PACKING = 0.49;

    private GscRange() {}

    /** @param shortestBond the least ⟨r²⟩/σ² of a bond */
    public static Set<Warning> warnings(double shortestBond, double largestPackingFraction) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        if (shortestBond < SHORTEST_BOND) {
            warnings.add(Warning.SHORT_BONDS);
        }
        if (largestPackingFraction > DENSEST_PACKING) {
            warnings.add(Warning.OVERPACKED);
        }
        return warnings;
    }
}
