package org.gscsweep.kernel.internal.gaussian;

import java.util.Arrays;
import java.util.List;

/**
 * The classes of monomers (sites) and of pairs that a symmetry leaves distinct. Arrays over pairs have one entry for
 * each class. A layout is small and immutable, so a result can keep it.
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

    int monomers();

    int pairs();

    int sites();

    List<Run> runs();

    /** How many monomers a site stands for. */
    int siteCount(int site);

    /** One of the monomers that a site stands for. */
    int monomerAt(int site);

    int siteOf(int monomer);

    /** Fills an array over the pair classes from a function of two monomers that has this layout's symmetry. */
    void tabulate(PairFunction function, double[] out);

    /** The class of two different monomers. */
    int pairOf(int first, int second);

    /** The weights w with R_g² = Σ w D. */
    default void sizeWeights(double[] out) {
        for (Run run : runs()) {
            Arrays.fill(out, run.start(), run.start() + run.length(), 3 * run.count() / monomers() / monomers());
        }
    }
}
