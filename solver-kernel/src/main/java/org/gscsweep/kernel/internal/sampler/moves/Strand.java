package org.gscsweep.kernel.internal.sampler.moves;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;

/**
 * The monomers from {@code from} up to {@code to}, which follow one another and are no branch points.
 *
 * @param before like {@code after}, the monomer that holds that end, or {@link #NONE} for a free end
 */
record Strand(int from, int to, int before, int after) implements Serializable {
    static final int NONE = -1;

    private static final int SHORTEST = 4;

    /** A ring is one strand, held at both ends by its first monomer. */
    static Strand[] allOf(Skeleton skeleton) {
        IntPredicate isMember = place -> skeleton.degree(place) == 1 || (skeleton.degree(place) == 2 && place > 0);
        List<Strand> strands = new ArrayList<>();
        for (int from = 0, to = 1; from < skeleton.size; from = to++) {
            while (isMember.test(from) && to < skeleton.size && isMember.test(to) && areBonded(skeleton, to - 1, to)) {
                to++;
            }
            if (to - from >= SHORTEST) {
                strands.add(new Strand(from, to, holder(skeleton, from, from + 1), holder(skeleton, to - 1, to - 2)));
            }
        }
        return strands.toArray(Strand[]::new);
    }

    private static boolean areBonded(Skeleton skeleton, int one, int other) {
        return IntStream.range(0, skeleton.degree(one)).anyMatch(k -> skeleton.neighbour(one, k) == other);
    }

    private static int holder(Skeleton skeleton, int end, int inner) {
        return skeleton.degree(end) == 1 ? NONE : skeleton.neighbourBesides(end, inner);
    }

    int size() {
        return to - from;
    }
}
