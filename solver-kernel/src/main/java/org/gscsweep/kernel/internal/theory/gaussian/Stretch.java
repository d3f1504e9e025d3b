package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.List;
import java.util.Map;

/**
 * Consecutive sites of an arm, in a tree of halves. Seen from afar it is five nodes, at its ends and its quarters, through
 * which any smooth function of the site is a polynomial. The nodes of a stretch are also nodes of its halves.
 */
final class Stretch {
    static final int NODES = 5;

    // Nodes would save nothing on a shorter one.
    private static final int SHORTEST = 6;

    final int first;
    final int length;

    /** Two, or none for a leaf. All leaves are equally deep. */
    final List<Stretch> halves;

    private final int[] nodeSites;

    /** The number of its first node in the layout, once it has one. */
    int firstNode = -1;

    /** Lagrange's polynomial of each node at each site, and their sums over the sites. */
    double[][] weights = new double[0][];

    double[] masses = new double[0];

    private Stretch(int first, int end, boolean isLast, int depth) {
        this.first = first;
        length = end - first + (isLast ? 1 : 0);
        int middle = (first + end) / 2;
        nodeSites = new int[] {first, (first + middle) / 2, middle, (middle + end) / 2, end};
        halves = depth == 0
                ? List.of()
                : List.of(new Stretch(first, middle, false, depth - 1), new Stretch(middle, end, isLast, depth - 1));
    }

    static Stretch of(int first, int last) {
        int depth = 0;
        while ((last - first) >> (depth + 1) >= SHORTEST) {
            depth++;
        }
        return new Stretch(first, last, true, depth);
    }

    boolean hasNodes() {
        return length >= SHORTEST;
    }

    int siteOfNode(int node) {
        return nodeSites[node];
    }

    int nearestNode(int site) {
        return (int) Math.round((NODES - 1.0) * (site - first) / (nodeSites[NODES - 1] - first));
    }

    /** Which of its halves holds a site. */
    int half(int site) {
        return halves.isEmpty() || site < nodeSites[2] ? 0 : 1;
    }

    /** Numbers its nodes. Stretches of one shape share their weights. */
    void number(int from, Map<List<Integer>, Stretch> known) {
        firstNode = from;
        Stretch like = known.computeIfAbsent(List.of(length, nodeSites[NODES - 1] - first), shape -> withWeights());
        weights = like.weights;
        masses = like.masses;
    }

    private Stretch withWeights() {
        weights = new double[NODES][length];
        masses = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            for (int k = 0; k < length; k++) {
                double weight = 1;
                for (int other = 0; other < NODES; other++) {
                    weight *= other == node
                            ? 1
                            : (double) (first + k - nodeSites[other]) / (nodeSites[node] - nodeSites[other]);
                }
                weights[node][k] = weight;
                masses[node] += weight;
            }
        }
        return this;
    }

    /** Σ over its sites of a node's polynomial times a value. */
    double weigh(int node, double[] ofSites) {
        double[] weight = weights[node];
        double even = 0;
        double odd = length % 2 == 0 ? 0 : weight[length - 1] * ofSites[first + length - 1];
        for (int k = 0; k + 1 < length; k += 2) {
            even += weight[k] * ofSites[first + k];
            odd += weight[k + 1] * ofSites[first + k + 1];
        }
        return even + odd;
    }

    /** The transpose of {@link #weigh}. */
    void share(int node, double amount, double[] ofSites) {
        double[] weight = weights[node];
        for (int k = 0; k < length; k++) {
            ofSites[first + k] += amount * weight[k];
        }
    }
}
