package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.model.Topology;

/** Where each pair class lies in the graph. Closed forms keep a symmetric polymer cheap. */
final class Separations {
    // A branch takes part in a contact up to this share of the path's length.
    private static final double REACH = 0.3;
    // Across a bond in a loop the resistance is less than this.
    private static final double BRIDGE = 1 - 1e-9;

    /** s, the resistance between the two if each bond is a unit resistor; 0 for a pair that is in the {@link LocalChain}. */
    final double[] resistance;
    /** The mass of the side branches near the path between them, for each monomer on it. */
    final double[] sides;
    /** The same with each branch counted only as far as it outlasts the path, as the arms of a star do. */
    final double[] hubs;

    /** How much of the chain that would continue the path at its two ends is missing, from 0 to 1. */
    final double[] ends;

    Separations(Topology graph, PairLayout layout) {
        int n = graph.size();
        resistance = new double[layout.pairs()];
        sides = new double[layout.pairs()];
        ends = new double[layout.pairs()];
        hubs = graph.shape() == Topology.Shape.CHAIN || graph.shape() == Topology.Shape.RING
                ? sides
                : new double[layout.pairs()];
        switch (graph.shape()) {
            case RING -> layout.tabulate((i, j) -> (double) Math.abs(i - j) * (n - Math.abs(i - j)) / n, resistance);
            case CHAIN -> {
                layout.tabulate((i, j) -> Math.abs(i - j), resistance);
                layout.tabulate((i, j) -> missing(Math.min(i, j), n - 1 - Math.max(i, j), Math.abs(i - j)), ends);
            }
            case STAR -> ofStar(layout, graph.arms(), (n - 1) / graph.arms());
            case GENERAL -> {
                PairLayout.PairFunction resistances = resistances(graph);
                layout.tabulate(resistances, resistance);
                ofBranches(graph, layout, resistances);
            }
        }
        for (int site = 0; site < layout.sites(); site++) {
            int j = layout.monomerAt(site);
            for (int k = 0; k < graph.degree(j); k++) {
                resistance[layout.pairOf(j, graph.neighbour(j, k))] = 0;
            }
            if (graph.degree(j) == 2) {
                resistance[layout.pairOf(graph.neighbour(j, 0), graph.neighbour(j, 1))] = 0;
            }
        }
    }

    /** Of a branch of this mass, what is near a path of s bonds, over s. */
    private static double near(double mass, double s) {
        return mass * REACH / (mass + REACH * s);
    }

    private static double outlasting(double near) {
        return near * near / REACH;
    }

    private static double missing(double oneTail, double otherTail, double s) {
        return 1 - (near(oneTail, s) + near(otherTail, s)) / (2 * REACH);
    }

    private void ofStar(PairLayout layout, int arms, int arm) {
        tabulate(layout, arm, (inner, outer, passesCore) -> passesCore ? outer + inner : outer - inner, resistance);
        tabulate(
                layout,
                arm,
                (inner, outer, passesCore) -> passesCore ? (arms - 2) * near(arm, outer + inner) : 0,
                sides);
        tabulate(
                layout,
                arm,
                (inner, outer, passesCore) -> passesCore ? (arms - 2) * outlasting(near(arm, outer + inner)) : 0,
                hubs);
        tabulate(
                layout,
                arm,
                (inner, outer, passesCore) -> passesCore
                        ? missing(arm - inner, arm - outer, outer + inner)
                        : missing(inner + (arms - 1.0) * arm, arm - outer, outer - inner),
                ends);
    }

    /** A quantity of two monomers of a star, by their numbers of bonds from the core. */
    private interface InStar {
        double of(int inner, int outer, boolean passesCore);
    }

    private static void tabulate(PairLayout layout, int arm, InStar quantity, double[] out) {
        layout.tabulate(
                (i, j) -> quantity.of(
                        Math.min((i - 1) % arm, (j - 1) % arm) + 1,
                        Math.max((i - 1) % arm, (j - 1) % arm) + 1,
                        Math.floorDiv(i - 1, arm) != Math.floorDiv(j - 1, arm)),
                out);
    }

    /**
     * Walks each path. The heaviest branch at either end continues it, and every other is a side branch. A loop
     * continues it without end.
     */
    private void ofBranches(Topology graph, PairLayout layout, PairLayout.PairFunction resistances) {
        ShortestPaths paths = new ShortestPaths(graph);
        int[] mass = new int[graph.size()];
        layout.tabulate(
                (i, j) -> {
                    if (paths.moveTo(i)) {
                        Arrays.fill(mass, 1);
                        for (int k = mass.length - 1; k > 0; k--) {
                            mass[paths.parent[paths.order[k]]] += mass[paths.order[k]];
                        }
                    }
                    double all = 0;
                    double tails = 0;
                    double lasting = 0;
                    double continued = 0;
                    for (int at = j, from = -1; from != i; from = at, at = paths.parent[at]) {
                        double heaviest = 0;
                        boolean loops = false;
                        for (int k = 0; k < graph.degree(at) && (graph.degree(at) > 2 || at == i || at == j); k++) {
                            int next = graph.neighbour(at, k);
                            double branch = next != from && next != i && paths.parent[next] == at
                                    ? near(mass[next], paths.steps[j])
                                    : 0;
                            all += branch;
                            lasting += outlasting(branch);
                            heaviest = Math.max(heaviest, branch);
                            loops |= next != from
                                    && (at == i || next != paths.parent[at])
                                    && resistances.of(at, next) < BRIDGE;
                        }
                        if (at == i || at == j) {
                            tails += heaviest;
                            lasting -= outlasting(heaviest);
                            continued += loops ? REACH : heaviest;
                        }
                    }
                    sides[layout.pairOf(i, j)] = all - tails;
                    hubs[layout.pairOf(i, j)] = Math.max(0, lasting);
                    return 1 - continued / (2 * REACH);
                },
                ends);
    }

    /** Those of a spanning tree, and then each further bond by the formula of Sherman and Morrison. */
    private static PairLayout.PairFunction resistances(Topology graph) {
        int n = graph.size();
        ShortestPaths tree = new ShortestPaths(graph);
        tree.moveTo(0);
        double[][] r = new double[n][n];
        for (int k = 1; k < n; k++) {
            int j = tree.order[k];
            for (int earlier = 0; earlier < k; earlier++) {
                int i = tree.order[earlier];
                r[j][i] = r[i][j] = r[tree.parent[j]][i] + 1;
            }
        }
        for (int bond = 0; bond < graph.bondCount(); bond++) {
            int a = graph.bondStart(bond);
            int b = graph.bondEnd(bond);
            if ((a == 0 || tree.parent[a] != b) && (b == 0 || tree.parent[b] != a)) {
                double[] potential = IntStream.range(0, n)
                        .mapToDouble(i -> (r[a][i] - r[b][i]) / 2)
                        .toArray();
                double conductance = 1 / (1 + r[a][b]);
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < n; j++) {
                        r[i][j] -= conductance * (potential[i] - potential[j]) * (potential[i] - potential[j]);
                    }
                }
            }
        }
        return (i, j) -> r[i][j];
    }
}
