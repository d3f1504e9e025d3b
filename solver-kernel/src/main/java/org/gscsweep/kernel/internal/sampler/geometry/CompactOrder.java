package org.gscsweep.kernel.internal.sampler.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.energy.JointCores;
import org.gscsweep.kernel.model.Fold;

/** Orders the inside of each piece of a domain in space. Eight residues of a strand need a far wider sphere than eight neighbours. */
final class CompactOrder {
    // Moves look this far along the chain from a hinge, so that many residues at a domain's end keep their order.
    private static final int KEPT_AT_AN_END = JointCores.REACH + 1;

    private CompactOrder() {}

    /** Reorders residues that are given in the order of the chain. */
    static void apply(Fold fold, int[] residues) {
        for (int from = 0, to = 1; from < residues.length; from = to++) {
            while (to < residues.length && fold.domain(to) == fold.domain(from)) {
                to++;
            }
            if (fold.domain(from) != Fold.FLEXIBLE && IntStream.range(from, to).allMatch(fold::isPlaced)) {
                split(fold, residues, from + KEPT_AT_AN_END, to - KEPT_AT_AN_END);
            }
        }
    }

    /** Across its longest side, at the roundest place that there is, so that the cuts fall between the spheres of the tree. */
    private static void split(Fold fold, int[] residues, int from, int to) {
        int span = Integer.highestOneBit(from ^ (to - 1));
        if (to <= from || span < LaneGroup.LANES) {
            return;
        }
        int longest = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(axis -> {
                    DoubleSummaryStatistics along = Arrays.stream(residues, from, to)
                            .mapToDouble(residue -> fold.position(residue)[axis])
                            .summaryStatistics();
                    return along.getMax() - along.getMin();
                }))
                .orElseThrow();
        int[] sorted = Arrays.stream(residues, from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(residue -> fold.position(residue)[longest]))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(sorted, 0, residues, from, sorted.length);
        int cut = (to - 1) & -span;
        split(fold, residues, from, cut);
        split(fold, residues, cut, to);
    }
}
