package org.gscsweep.kernel.internal.sampler.geometry;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.model.Fold;

/**
 * Where a chain with rigid domains can bend. Its strands are the chain as a whole, and each loop of a domain. A strand's
 * hinges are its flexible residues, the first and last residues of the domains on it, and a loop's two feet. What lies
 * between two hinges of one strand splits no domain.
 */
public final class RigidParts implements Serializable {
    private final int[] domains;
    private final List<int[]> strands;
    private final byte[][] lanes;

    public RigidParts(Fold fold) {
        domains = IntStream.range(0, fold.size()).map(fold::domain).toArray();
        lanes = new byte[fold.domainCount()][(domains.length + LaneGroup.LANES - 1) / LaneGroup.LANES];
        List<IntStream.Builder> all = new ArrayList<>(List.of(IntStream.builder()));
        Deque<IntStream.Builder> open = new ArrayDeque<>(all);
        for (int i = 0; i < domains.length; i++) {
            if (domains[i] < 0 || fold.begins(i)) {
                open.element().add(i);
            } else if (domains[i - 1] != domains[i]) {
                open.pop().add(i);
            }
            if (domains[i] >= 0) {
                lanes[domains[i]][i / LaneGroup.LANES] |= (byte) (1 << (i % LaneGroup.LANES));
                if (fold.ends(i) && !fold.begins(i)) {
                    open.element().add(i);
                } else if (!fold.ends(i) && domains[i + 1] != domains[i]) {
                    open.push(IntStream.builder().add(i));
                    all.add(open.element());
                }
            }
        }
        strands = all.stream().map(strand -> strand.build().toArray()).toList();
    }

    /** For each strand, its hinges in order. The first strand is the chain as a whole. */
    public List<int[]> strands() {
        return strands;
    }

    public int hinges() {
        return strands.stream().mapToInt(strand -> strand.length).sum();
    }

    /** Whether all that lies on one side of a monomer can turn about that monomer. */
    boolean isPivot(int monomer) {
        return Arrays.binarySearch(strands.get(0), monomer) >= 0;
    }

    public boolean holds(int monomer) {
        return domains[monomer] >= 0;
    }

    public boolean isOneBody() {
        return Arrays.stream(domains).allMatch(domain -> domain >= 0 && domain == domains[0]);
    }

    /** The lanes of a group that are in the domain that holds a monomer. */
    public int lanesWith(int monomer, int group) {
        return lanes[domains[monomer]][group] & LaneGroup.ALL;
    }
}
