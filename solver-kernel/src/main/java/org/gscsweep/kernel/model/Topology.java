package org.gscsweep.kernel.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Which monomers are bonded: a connected graph on monomers 0 to size − 1, with no self-bond or repeated bond. */
public final class Topology {
    /** What is known of the graph's symmetry. */
    public enum Shape {
        RING,
        CHAIN,
        STAR,
        GENERAL
    }

    private final Shape shape;
    private final int size;
    private final int arms;
    private final int[] ends;
    private final int[] firstNeighbour;
    private final int[] neighbours;

    private Topology(Shape shape, int size, int arms, int[] ends) {
        this.shape = shape;
        this.size = size;
        this.arms = arms;
        this.ends = ends;
        firstNeighbour = new int[size + 1];
        for (int monomer : ends) {
            firstNeighbour[monomer + 1]++;
        }
        for (int i = 0; i < size; i++) {
            firstNeighbour[i + 1] += firstNeighbour[i];
        }
        neighbours = new int[ends.length];
        int[] next = Arrays.copyOf(firstNeighbour, size);
        for (int e = 0; e < ends.length; e++) {
            neighbours[next[ends[e]]++] = ends[e ^ 1];
        }
    }

    /** A ring: bond i joins monomers i and i + 1, and the last bond closes it. */
    public static Topology ring(int monomers) {
        Checks.atLeast("the number of monomers in a ring", monomers, 3);
        int[] ends = new int[Math.multiplyExact(2, monomers)];
        for (int i = 0; i < monomers; i++) {
            ends[2 * i] = i;
            ends[2 * i + 1] = i + 1 == monomers ? 0 : i + 1;
        }
        return new Topology(Shape.RING, monomers, 0, ends);
    }

    /** An open chain: bond i joins monomers i and i + 1. */
    public static Topology chain(int monomers) {
        Checks.atLeast("the number of monomers in a chain", monomers, 2);
        return tree(Shape.CHAIN, monomers, 0, i -> i - 1);
    }

    /** A star: monomer 0 is the core, and the arms follow one after another, each from the core outwards. */
    public static Topology star(int arms, int armLength) {
        Checks.atLeast("the number of arms", arms, 1);
        Checks.atLeast("the arm length", armLength, 1);
        int size = Math.toIntExact((long) arms * armLength + 1);
        return arms == 1 ? chain(size) : tree(Shape.STAR, size, arms, i -> (i - 1) % armLength == 0 ? 0 : i - 1);
    }

    /** A backbone, numbered first, with a side chain on its monomers 0, spacing, 2·spacing, …. */
    public static Topology comb(int backbone, int spacing, int sideLength) {
        Checks.atLeast("the backbone's length", backbone, 2);
        Checks.atLeast("the spacing", spacing, 1);
        Checks.atLeast("the side chains' length", sideLength, 1);
        int size = Math.toIntExact(backbone + ((backbone - 1L) / spacing + 1) * sideLength);
        return tree(
                Shape.GENERAL,
                size,
                0,
                i -> i >= backbone && (i - backbone) % sideLength == 0 ? (i - backbone) / sideLength * spacing : i - 1);
    }

    /**
     * A core, monomer 0, with f branches of {@code spacer} monomers; each tip then has f − 1 more, up to the last
     * generation. Branches are numbered generation by generation, each from the inside outwards.
     */
    public static Topology dendrimer(int functionality, int generations, int spacer) {
        Checks.atLeast("the functionality", functionality, 2);
        Checks.atLeast("the number of generations", generations, 1);
        Checks.atLeast("the spacer's length", spacer, 1);
        int branches = 0;
        int tips = 1;
        for (int generation = 0; generation < generations; generation++) {
            tips = Math.multiplyExact(tips, generation == 0 ? functionality : functionality - 1);
            branches = Math.addExact(branches, tips);
        }
        return tree(Shape.GENERAL, Math.toIntExact((long) branches * spacer + 1), 0, i -> {
            int branch = (i - 1) / spacer;
            if ((i - 1) % spacer > 0) {
                return i - 1;
            }
            return branch < functionality ? 0 : ((branch - functionality) / (functionality - 1) + 1) * spacer;
        });
    }

    /** A backbone, numbered first, with f − 1 arms at each of its ends. */
    public static Topology pompom(int backbone, int functionality, int armLength) {
        Checks.atLeast("the backbone's length", backbone, 2);
        Checks.atLeast("the functionality", functionality, 2);
        Checks.atLeast("the arm length", armLength, 1);
        long atAnEnd = (functionality - 1L) * armLength;
        return tree(
                Shape.GENERAL,
                Math.toIntExact(backbone + 2 * atAnEnd),
                0,
                i -> i < backbone || (i - backbone) % armLength > 0
                        ? i - 1
                        : i - backbone < atAnEnd ? 0 : backbone - 1);
    }

    /**
     * A tree as Zimm and Stockmayer drew them: every shape with so many branch points is equally likely, as is every way to share the other
     * monomers among its strands, with at least one in each. Monomer 0 is a free end.
     */
    public static Topology random(int monomers, int branchPoints, int functionality, int realisation) {
        int[] parents = RandomTrees.parents(monomers, branchPoints, functionality, realisation);
        return tree(Shape.GENERAL, monomers, 0, i -> parents[i]);
    }

    /**
     * Any graph.
     *
     * @param bonds pairs of monomers, numbered from 0
     * @throws IllegalArgumentException naming a self-bond, a repeated bond or a monomer that is not connected
     */
    public static Topology of(int monomers, int[][] bonds) {
        Checks.atLeast("the number of monomers", monomers, 2);
        int[] ends = new int[2 * bonds.length];
        for (int b = 0; b < bonds.length; b++) {
            int[] bond = bonds[b];
            if (bond.length != 2 || Math.min(bond[0], bond[1]) < 0 || Math.max(bond[0], bond[1]) >= monomers) {
                throw new IllegalArgumentException(
                        "bond " + Arrays.toString(bond) + " is not a pair of monomers from 0 to " + (monomers - 1));
            }
            ends[2 * b] = bond[0];
            ends[2 * b + 1] = bond[1];
        }
        Topology topology = new Topology(Shape.GENERAL, monomers, 0, ends);
        topology.requireSimpleAndConnected();
        return topology;
    }

    private static Topology tree(Shape shape, int size, int arms, IntUnaryOperator parent) {
        int[] ends = new int[Math.multiplyExact(2, size - 1)];
        for (int i = 1; i < size; i++) {
            ends[2 * i - 2] = parent.applyAsInt(i);
            ends[2 * i - 1] = i;
        }
        return new Topology(shape, size, arms, ends);
    }

    private void requireSimpleAndConnected() {
        int[] lastSeenFrom = new int[size];
        Arrays.fill(lastSeenFrom, -1);
        int[] steps = bondsFromFirst();
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < degree(i); k++) {
                int j = neighbour(i, k);
                if (j == i) {
                    throw new IllegalArgumentException("monomer " + i + " is bonded to itself");
                }
                if (lastSeenFrom[j] == i) {
                    throw new IllegalArgumentException("the bond " + i + "-" + j + " is repeated");
                }
                lastSeenFrom[j] = i;
            }
            if (steps[i] < 0) {
                throw new IllegalArgumentException("monomer " + i + " is not connected to monomer 0");
            }
        }
    }

    public Shape shape() {
        return shape;
    }

    /** The number of monomers. */
    public int size() {
        return size;
    }

    /** The arms of a star; 0 for any other shape. */
    public int arms() {
        return arms;
    }

    public int bondCount() {
        return ends.length / 2;
    }

    public int bondStart(int bond) {
        return ends[2 * bond];
    }

    public int bondEnd(int bond) {
        return ends[2 * bond + 1];
    }

    public int degree(int monomer) {
        return firstNeighbour[monomer + 1] - firstNeighbour[monomer];
    }

    public int neighbour(int monomer, int index) {
        return neighbours[firstNeighbour[monomer] + index];
    }

    /** The monomer most bonds away from monomer 0; the lowest-numbered one if several are. */
    public int farthestMonomer() {
        if (shape == Shape.RING) {
            return size / 2;
        }
        int[] steps = bondsFromFirst();
        int farthest = 0;
        for (int i = 1; i < size; i++) {
            if (steps[i] > steps[farthest]) {
                farthest = i;
            }
        }
        return farthest;
    }

    /** For each monomer, the fewest bonds that lead to it from monomer 0. */
    public int[] bondsFromFirst() {
        int[] steps = new int[size];
        Arrays.fill(steps, 1, size, -1);
        int[] queue = new int[size];
        for (int head = 0, tail = 1; head < tail; head++) {
            int i = queue[head];
            for (int k = 0; k < degree(i); k++) {
                int j = neighbour(i, k);
                if (steps[j] < 0) {
                    steps[j] = steps[i] + 1;
                    queue[tail++] = j;
                }
            }
        }
        return steps;
    }
}
