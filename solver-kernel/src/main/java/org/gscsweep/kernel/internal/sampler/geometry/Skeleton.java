package org.gscsweep.kernel.internal.sampler.geometry;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/**
 * The graph with its monomers in depth-first order, in which every part that can turn without stretching a bond is a
 * range: a side of a bridge, or a stretch of a strand. The rest of the sampler numbers monomers in this order.
 */
public final class Skeleton implements Serializable {
    /** The monomers from {@code from} up to {@code to}, whose only bond to the rest joins {@code edge} to {@code anchor}. */
    public record Branch(int from, int to, int edge, int anchor) implements Serializable {
        public int size() {
            return to - from;
        }
    }

    public final int size;

    /** Null unless it is a chain with domains, whose places are its monomers' own numbers but for the {@link CompactOrder}. */
    public final @Nullable RigidParts rigid;

    private final Topology topology;
    private final int[] monomerAt;
    private final int[] placeOf;
    private final int[] strandEnd;
    private final List<Branch> branches = new ArrayList<>();

    public Skeleton(ForceField forceField) {
        this(forceField.topology(), forceField.fold().map(RigidParts::new).orElse(null));
        forceField.fold().ifPresent(fold -> {
            CompactOrder.apply(fold, monomerAt);
            IntStream.range(0, size).forEach(place -> placeOf[monomerAt[place]] = place);
        });
    }

    public Skeleton(Topology topology, @Nullable RigidParts rigid) {
        this.topology = topology;
        this.rigid = rigid;
        size = topology.size();
        monomerAt = new int[size];
        placeOf = new int[size];
        walk(IntStream.range(0, size)
                .filter(i -> topology.degree(i) != 2)
                .findFirst()
                .orElse(0));
        strandEnd = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            boolean continues =
                    i + 1 < size && degree(i) == 2 && (neighbour(i, 0) == i + 1 || neighbour(i, 1) == i + 1);
            strandEnd[i] = degree(i) != 2 ? i : continues ? strandEnd[i + 1] : i + 1;
        }
    }

    /** Tarjan's test: a tree bond is a bridge if nothing below it reaches above it. */
    private void walk(int first) {
        int[] highest = new int[size];
        int[] parent = new int[size];
        int[] explored = new int[size];
        Arrays.fill(placeOf, -1);
        placeOf[first] = 0;
        monomerAt[0] = first;
        parent[0] = -1;
        for (int at = 0, visited = 1; at >= 0; ) {
            if (explored[at] < degree(at)) {
                int next = topology.neighbour(monomerAt[at], explored[at]++);
                if (placeOf[next] < 0) {
                    monomerAt[visited] = next;
                    placeOf[next] = highest[visited] = visited;
                    parent[visited] = at;
                    at = visited++;
                } else if (placeOf[next] != parent[at]) {
                    highest[at] = Math.min(highest[at], placeOf[next]);
                }
            } else {
                int above = parent[at];
                if (above >= 0) {
                    highest[above] = Math.min(highest[above], highest[at]);
                    if (highest[at] > above) {
                        branches.add(
                                visited == size && 2 * at < size
                                        ? new Branch(0, at, above, at)
                                        : new Branch(at, visited, at, above));
                    }
                }
                at = above;
            }
        }
    }

    /** The topology's number for the monomer at a place. */
    public int monomerAt(int place) {
        return monomerAt[place];
    }

    public int placeOf(int monomer) {
        return placeOf[monomer];
    }

    public int degree(int place) {
        return topology.degree(monomerAt[place]);
    }

    public int neighbour(int place, int index) {
        return placeOf[topology.neighbour(monomerAt[place], index)];
    }

    /** Whether the monomer at a place can move by itself, and is not held by a rigid domain. */
    public boolean isFree(int place) {
        return rigid == null || !rigid.holds(place);
    }

    /** The number of monomers at which the molecule can bend. */
    public int joints() {
        return rigid == null ? size : rigid.hinges();
    }

    public boolean hasLoops() {
        return topology.bondCount() >= size;
    }

    /** The branches that have from {@code least} to fewer than {@code limit} monomers, each being the smaller side of a bond. */
    public Branch[] branches(int least, int limit) {
        return branches.stream()
                .filter(branch -> {
                    int smaller = Math.min(branch.size(), size - branch.size());
                    return smaller >= least && smaller < limit && (rigid == null || rigid.isPivot(branch.anchor()));
                })
                .toArray(Branch[]::new);
    }

    /** The places at which a strand of at least this length begins. */
    public int[] strandStarts(int length) {
        return IntStream.range(0, size).filter(i -> strandFrom(i) >= length).toArray();
    }

    /** How many monomers from this one on have two bonds each, and follow one another. */
    public int strandFrom(int place) {
        return strandEnd[place] - place;
    }

    /** For a monomer with two bonds: its neighbour other than this one, or its first if neither is. */
    public int neighbourBesides(int place, int other) {
        return neighbour(place, neighbour(place, 0) == other ? 1 : 0);
    }
}
