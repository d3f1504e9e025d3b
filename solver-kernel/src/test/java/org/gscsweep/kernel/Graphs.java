package org.gscsweep.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Topology;

/** Seeded graphs for tests. */
final class Graphs {
    private Graphs() {}

    /** Mostly strands, with some branches and this many loops. */
    static Topology random(int size, int loops, int seed) {
        Random random = new Random(seed);
        Set<List<Integer>> bonds = new LinkedHashSet<>();
        for (int i = 1; i < size; i++) {
            bonds.add(List.of(random.nextInt(4) == 0 ? random.nextInt(i) : i - 1, i));
        }
        while (bonds.size() < size - 1 + loops) {
            int later = random.nextInt(1, size);
            bonds.add(List.of(random.nextInt(later), later));
        }
        return Topology.of(
                size,
                bonds.stream().map(bond -> new int[] {bond.get(0), bond.get(1)}).toArray(int[][]::new));
    }

    static List<Integer> permutation(int size, int seed) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(numbers, new Random(seed));
        return numbers;
    }

    static Topology renumbered(Topology graph, List<Integer> newNumber) {
        return Topology.of(
                graph.size(),
                IntStream.range(0, graph.bondCount())
                        .mapToObj(bond ->
                                new int[] {newNumber.get(graph.bondEnd(bond)), newNumber.get(graph.bondStart(bond))})
                        .toArray(int[][]::new));
    }
}
