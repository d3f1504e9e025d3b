package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * The classes of monomers (sites) and of pairs that a symmetry leaves distinct. Arrays over pairs have one entry for
 * each class. A layout is immutable, so a result can keep it.
 *
 * <p>One that sums distant pairs in blocks has further nodes after its sites, each of which stands for a weighted stretch
 * of them. Its runs join nodes, and its classes of distant pairs are the points of a quadrature.
 */
public interface PairLayout {
    /**
     * Consecutive pair classes that join one site to sites {@code partner}, {@code partner + partnerStep}, ….
     *
     * @param count how many pairs of monomers each class stands for
     */
    record Run(int start, int length, int site, int partner, int partnerStep, double count) {}

    /** A quantity of two different monomers. */
    interface PairFunction {
        double of(int first, int second);
    }

    /** Takes a pair class, the value of a quantity at or near it, and the number of pairs that this stands for. */
    interface Visitor {
        void visit(int pair, double value, double count);
    }

    int monomers();

    int pairs();

    int sites();

    default int nodes() {
        return sites();
    }

    default boolean hasBlocks() {
        return nodes() > sites();
    }

    List<Run> runs();

    /** How many monomers a site stands for. */
    int siteCount(int site);

    /** One of the monomers that a node stands for. */
    int monomerAt(int node);

    int siteOf(int monomer);

    /** Fills an array over the pair classes from a function of two monomers that has this layout's symmetry. */
    void tabulate(PairFunction function, double[] out);

    /** The class of two different monomers, or within a block the nearest one. */
    int pairOf(int first, int second);

    /** Of a quantity that is smooth within a block. */
    default double valueAt(double[] ofPairs, int first, int second) {
        return ofPairs[pairOf(first, second)];
    }

    /** For a chain with no symmetry: adds to the classes the weights of a site's pairs with each earlier one. */
    default void addRow(int site, double[] row, double[] ofPairs) {
        throw new UnsupportedOperationException("the layout has a symmetry");
    }

    /** The transpose of {@link #addRow}: the values of a site's pairs with each earlier one. */
    default void readRow(int site, double[] ofPairs, double[] row) {
        for (int earlier = 0; earlier < site; earlier++) {
            row[earlier] = valueAt(ofPairs, site, earlier);
        }
    }

    /** Empty unless its blocks are too coarse for a state; then the length to which their stretches must shrink. */
    default OptionalInt stretchLengthNeeded(double[] variances) {
        return OptionalInt.empty();
    }

    /** Fills in the nodes beyond the sites, each with the mean over its stretch. */
    default void average(double[] ofNodes) {}

    /** Shares out to the sites what those nodes hold: the transpose of {@link #average}. */
    default void spread(double[] ofNodes) {}

    /** For the sum of a function that oscillates with the distance, which the classes of a block would miss. */
    default void visitEverySeparation(double[] ofPairs, Visitor visitor) {
        for (Run run : runs()) {
            for (int pair = run.start(); pair < run.start() + run.length(); pair++) {
                visitor.visit(pair, ofPairs[pair], run.count());
            }
        }
    }

    /** The weights w with R_g² = Σ w D. */
    default void sizeWeights(double[] out) {
        for (Run run : runs()) {
            Arrays.fill(out, run.start(), run.start() + run.length(), 3 * run.count() / monomers() / monomers());
        }
    }
}
