package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.model.Topology;

/** The shortest paths from one monomer at a time. A layout tabulates its pairs row by row, so each source is met once. */
final class ShortestPaths {
    /** The monomers, nearest first. */
    final int[] order;

    final int[] parent;
    final int[] steps;

    private final Topology graph;
    private int source = -1;

    ShortestPaths(Topology graph) {
        this.graph = graph;
        order = new int[graph.size()];
        parent = new int[graph.size()];
        steps = new int[graph.size()];
    }

    /** Returns whether that is a new source. */
    boolean moveTo(int monomer) {
        if (monomer == source) {
            return false;
        }
        source = order[0] = monomer;
        Arrays.fill(steps, -1);
        steps[source] = 0;
        for (int head = 0, tail = 1; head < tail; head++) {
            int i = order[head];
            for (int k = 0; k < graph.degree(i); k++) {
                int j = graph.neighbour(i, k);
                if (steps[j] < 0) {
                    steps[j] = steps[i] + 1;
                    parent[j] = i;
                    order[tail++] = j;
                }
            }
        }
        return true;
    }

    /** The sum of a value over the monomers of the path between two, both included. */
    PairLayout.PairFunction sum(IntToDoubleFunction value) {
        double[] values = IntStream.range(0, graph.size()).mapToDouble(value).toArray();
        double[] sums = new double[graph.size()];
        ShortestPaths paths = new ShortestPaths(graph);
        return (first, second) -> {
            if (paths.moveTo(first)) {
                for (int j : paths.order) {
                    sums[j] = values[j] + (j == first ? 0 : sums[paths.parent[j]]);
                }
            }
            return sums[second];
        };
    }
}
