package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.model.Topology;

/** Means over the monomers on the path of each pair class. */
final class PathMeans {
    private final ForceField forceField;
    private final PairLayout layout;

    PathMeans(ForceField forceField, PairLayout layout) {
        this.forceField = forceField;
        this.layout = layout;
    }

    /** For a quantity that goes with the charges. A homopolymer has the mean over all its monomers on every path. */
    double[] squared(IntToDoubleFunction ofMonomer) {
        if (!forceField.isCharged()) {
            return atEveryPair(0);
        }
        if (forceField.kinds() == 1) {
            double mean = IntStream.range(0, layout.sites())
                            .mapToDouble(
                                    site -> layout.siteCount(site) * ofMonomer.applyAsDouble(layout.monomerAt(site)))
                            .sum()
                    / layout.monomers();
            return atEveryPair(mean * mean);
        }
        if (isPlainChain()) {
            double[] before = new double[layout.monomers() + 1];
            Arrays.setAll(before, i -> i == 0 ? 0 : before[i - 1] + ofMonomer.applyAsDouble(i - 1));
            double[] squares = new double[layout.pairs()];
            layout.tabulate((i, j) -> (before[i + 1] - before[j]) / (i + 1 - j), squares);
            Jets.multiply(squares, squares, squares.length);
            return squares;
        }
        ShortestPaths paths = new ShortestPaths(forceField.topology());
        PairLayout.PairFunction sum = paths.sum(ofMonomer);
        PairLayout.PairFunction length = paths.sum(monomer -> 1);
        double[] means = new double[layout.pairs()];
        layout.tabulate((i, j) -> sum.of(i, j) / length.of(i, j), means);
        Jets.multiply(means, means, means.length);
        return means;
    }

    /** The mean of a table over the kinds, over every two monomers on the path of each pair class. */
    double[] ofPairsOfKinds(double[][] ofKinds) {
        if (ofKinds.length == 1) {
            return atEveryPair(ofKinds[0][0]);
        }
        if (isPlainChain()) {
            return layout.pairs() == Packed.size(layout.monomers() - 1) && !layout.hasBlocks()
                    ? alongChain(ofKinds)
                    : byCounts(ofKinds);
        }
        ShortestPaths paths = new ShortestPaths(forceField.topology());
        int n = layout.monomers();
        double[][] withPath = new double[n][ofKinds.length];
        double[] totals = new double[n];
        double[] means = new double[layout.pairs()];
        layout.tabulate(
                (first, second) -> {
                    if (paths.moveTo(first)) {
                        double[] none = new double[ofKinds.length];
                        for (int j : paths.order) {
                            int kind = forceField.kindOf(j);
                            double[] before = j == first ? none : withPath[paths.parent[j]];
                            totals[j] =
                                    (j == first ? 0 : totals[paths.parent[j]]) + 2 * before[kind] + ofKinds[kind][kind];
                            for (int other = 0; other < before.length; other++) {
                                withPath[j][other] = before[other] + ofKinds[kind][other];
                            }
                        }
                    }
                    double length = paths.steps[second] + 1;
                    return totals[second] / (length * length);
                },
                means);
        return means;
    }

    /** Whether it is an open chain with no symmetry, whose paths are ranges. */
    private boolean isPlainChain() {
        return forceField.topology().shape() == Topology.Shape.CHAIN && layout.sites() == layout.monomers();
    }

    private double[] alongChain(double[][] ofKinds) {
        double[] means = new double[layout.pairs()];
        double[] totals = new double[layout.monomers()];
        int[] kindOf = IntStream.range(0, totals.length).map(forceField::kindOf).toArray();
        for (int i = 0; i < totals.length; i++) {
            double[] withNew = ofKinds[kindOf[i]];
            double added = withNew[kindOf[i]];
            totals[i] = added;
            int row = i == 0 ? 0 : layout.pairOf(i, 0);
            for (int j = i - 1; j >= 0; j--) {
                added += 2 * withNew[kindOf[j]];
                totals[j] += added;
                means[row + j] = totals[j] / ((i + 1.0 - j) * (i + 1 - j));
            }
        }
        return means;
    }

    /** From how many of each kind there are before each monomer, which needs no other pair. */
    private double[] byCounts(double[][] ofKinds) {
        int n = layout.monomers();
        double[][] before = new double[n + 1][ofKinds.length];
        double[][] withBefore = new double[n + 1][ofKinds.length];
        double[] own = new double[n + 1];
        for (int i = 0; i < n; i++) {
            before[i + 1] = before[i].clone();
            before[i + 1][forceField.kindOf(i)]++;
            withBefore[i + 1] = withBefore[i].clone();
            Vectors.addScaled(1, ofKinds[forceField.kindOf(i)], withBefore[i + 1]);
            own[i + 1] = Vectors.dot(before[i + 1], withBefore[i + 1]);
        }
        double[] means = new double[layout.pairs()];
        layout.tabulate(
                (i, j) -> (own[i + 1] + own[j] - 2 * Vectors.dot(before[i + 1], withBefore[j]))
                        / ((i + 1.0 - j) * (i + 1 - j)),
                means);
        return means;
    }

    private double[] atEveryPair(double value) {
        double[] values = new double[layout.pairs()];
        Arrays.fill(values, value);
        return values;
    }
}
