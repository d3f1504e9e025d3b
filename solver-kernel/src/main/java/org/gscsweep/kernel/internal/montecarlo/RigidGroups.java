package org.gscsweep.kernel.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Topology;

/** The parts of a graph that can turn without stretching a bond: sides of a bridge, and stretches of a strand. */
final class RigidGroups {
    /** A bond whose removal splits the graph, with the smaller side as a range, maybe wrapping, of depth-first order. */
    record Pivot(int anchor, int start, int count) {}

    /** The chosen group and the monomers that it turns about. */
    final int[] members;

    int count;
    int anchor;
    int otherAnchor;

    private final Topology topology;
    private final int size;
    private final int[] order;
    private final List<Pivot> pivots = new ArrayList<>();
    private final int[] joints;

    RigidGroups(Topology topology) {
        this.topology = topology;
        size = topology.size();
        members = new int[size];
        order = new int[size];
        joints = IntStream.range(0, size).filter(i -> topology.degree(i) == 2).toArray();
        findBridges();
    }

    /** Tarjan's test: a tree bond is a bridge if nothing below it reaches above it. */
    private void findBridges() {
        int[] rank = new int[size];
        int[] highest = new int[size];
        int[] parent = new int[size];
        int[] explored = new int[size];
        Arrays.fill(rank, 1, size, -1);
        parent[0] = -1;
        for (int at = 0, visited = 1; at >= 0; ) {
            if (explored[at] < topology.degree(at)) {
                int next = topology.neighbour(at, explored[at]++);
                if (rank[next] < 0) {
                    order[visited] = next;
                    rank[next] = highest[next] = visited++;
                    parent[next] = at;
                    at = next;
                } else if (next != parent[at]) {
                    highest[at] = Math.min(highest[at], rank[next]);
                }
            } else {
                int above = parent[at];
                int below = visited - rank[at];
                if (above >= 0) {
                    highest[above] = Math.min(highest[above], highest[at]);
                    if (highest[at] > rank[above]) {
                        pivots.add(
                                2 * below <= size
                                        ? new Pivot(above, rank[at], below)
                                        : new Pivot(at, visited, size - below));
                    }
                }
                at = above;
            }
        }
    }

    /** Those that move from {@code least} to fewer than twice as many monomers. */
    List<Pivot> pivots(int least) {
        return pivots.stream()
                .filter(pivot -> pivot.count >= least && pivot.count < 2 * least)
                .toList();
    }

    void choose(Pivot pivot) {
        anchor = otherAnchor = pivot.anchor;
        count = pivot.count;
        for (int k = 0, at = pivot.start; k < count; k++, at++) {
            members[k] = order[at < size ? at : at - size];
        }
    }

    int joints() {
        return joints.length;
    }

    /** Chooses a random stretch of two-bond monomers; false if the strand ends first. The choice ignores positions. */
    boolean chooseStrand(int length, SplittableRandom random) {
        int at = joints[random.nextInt(joints.length)];
        anchor = topology.neighbour(at, random.nextInt(2));
        int before = anchor;
        for (count = 0; count < length; count++) {
            if (topology.degree(at) != 2 || at == anchor) {
                return false;
            }
            members[count] = at;
            int next = topology.neighbour(at, 0) + topology.neighbour(at, 1) - before;
            before = at;
            at = next;
        }
        otherAnchor = at;
        return otherAnchor != anchor;
    }
}
