package org.gscsweep.kernel.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the trees of {@link Topology#random}. Stored results depend on these draws never changing, and Java specifies its own. */
final class RandomTrees {
    private RandomTrees() {}

    /** Of each monomer but the first, with the strands numbered depth first. */
    static int[] parents(int monomers, int branchPoints, int functionality, int realisation) {
        Checks.atLeast("the number of branch points", branchPoints, 0);
        Checks.atLeast("the functionality", functionality, 3);
        int strands = Math.toIntExact(branchPoints * (functionality - 1L) + 1);
        Checks.atLeast("the number of monomers", monomers, Math.max(2, strands + branchPoints));
        // Close seeds give close first numbers, so each part of the seed goes through the generator.
        Random random = new Random(IntStream.of(monomers, branchPoints, functionality, realisation)
                .asLongStream()
                .reduce(0, (seed, part) -> new Random(seed + part).nextLong()));
        List<Boolean> endsInABranch = shape(strands, branchPoints, functionality, random);
        List<Boolean> endsAStrand = shuffled(monomers - branchPoints - 1, strands - 1, random);
        int[] parents = new int[monomers];
        Deque<Integer> waiting = new ArrayDeque<>(List.of(-1));
        int next = 0;
        int shared = 0;
        for (boolean branches : endsInABranch) {
            parents[next++] = waiting.pop();
            while (shared < endsAStrand.size() && !endsAStrand.get(shared++)) {
                parents[next] = next - 1;
                next++;
            }
            if (branches) {
                parents[next] = next - 1;
                Collections.nCopies(functionality - 1, next++).forEach(waiting::push);
            }
        }
        return parents;
    }

    /** Of any order of the strands, exactly one rotation can be read as a tree: that which starts after the count of open places is first at its least. */
    private static List<Boolean> shape(int strands, int branchPoints, int functionality, Random random) {
        List<Boolean> order = shuffled(strands, branchPoints, random);
        int open = 0;
        int least = 0;
        int start = 0;
        for (int k = 0; k < strands; k++) {
            open += order.get(k) ? functionality - 2 : -1;
            if (open < least) {
                least = open;
                start = k + 1;
            }
        }
        Collections.rotate(order, -start);
        return order;
    }

    private static List<Boolean> shuffled(int size, int chosen, Random random) {
        List<Boolean> marks =
                IntStream.range(0, size).mapToObj(k -> k < chosen).collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(marks, random);
        return marks;
    }
}
