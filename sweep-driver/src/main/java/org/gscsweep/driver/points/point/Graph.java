package org.gscsweep.driver.points.point;

import java.io.Serializable;
import java.util.Arrays;
import org.gscsweep.kernel.model.Topology;

/** The bonds of a custom polymer, in an order that depends only on which monomers they join. */
public final class Graph implements Serializable {
    private final int size;
    private final int[][] bonds;
    private final String digest;

    /**
     * Takes bonds that have been checked.
     *
     * @param annotations anything else in the file that decides what the monomers are
     */
    public Graph(int size, int[][] bonds, String annotations) {
        this.size = size;
        this.bonds = Arrays.stream(bonds)
                .map(bond -> new int[] {Math.min(bond[0], bond[1]), Math.max(bond[0], bond[1])})
                .sorted(Arrays::compare)
                .toArray(int[][]::new);
        StringBuilder content = new StringBuilder();
        for (int[] bond : this.bonds) {
            content.append(bond[0]).append(' ').append(bond[1]).append('\n');
        }
        digest = PointId.digest(content + annotations);
    }

    public int size() {
        return size;
    }

    /** Stands for the graph in a point's id. */
    public String digest() {
        return digest;
    }

    Topology topology() {
        return Topology.of(size, bonds);
    }
}
