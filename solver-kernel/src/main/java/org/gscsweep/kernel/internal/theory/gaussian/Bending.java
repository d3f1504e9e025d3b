package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;

/**
 * Bends a state's distances to a given R_g² and a given distance between its ends. One factor acts on every pair but the closest, and
 * a second mostly on the pairs that span the chain.
 */
final class Bending {
    private static final int STEPS = 12;
    // It keeps the step finite where the two factors do the same, as for two monomers.
    private static final double DAMPING = 1e-6;

    private Bending() {}

    /** @param depths how many bonds each monomer is from the first end */
    static double[] bent(
            PairLayout layout, double[] variances, int[] depths, int start, int end, double size, double endToEnd) {
        double least = Arrays.stream(variances).min().orElseThrow();
        double[] overall = Arrays.stream(variances)
                .map(variance -> 1 - Math.sqrt(least / variance))
                .toArray();
        double[] spanning = new double[variances.length];
        layout.tabulate((i, j) -> Math.pow((double) (depths[i] - depths[j]) / depths[end], 2), spanning);
        double[] weights = new double[variances.length];
        layout.sizeWeights(weights);
        double endByFirst = layout.valueAt(overall, start, end);
        double endBySecond = layout.valueAt(spanning, start, end);
        double[] bent = variances.clone();
        double[] shares = new double[bent.length];
        for (int step = 0; step < STEPS; step++) {
            double reached = Vectors.dot(weights, bent);
            Arrays.setAll(shares, pair -> weights[pair] * bent[pair] / reached);
            double sizeLeft = Math.log(size / reached);
            double endLeft = Math.log(endToEnd / (3 * layout.valueAt(bent, start, end)));
            if (Math.hypot(sizeLeft, endLeft) < 1e-12) {
                break;
            }
            double sizeByFirst = Vectors.dot(shares, overall);
            double sizeBySecond = Vectors.dot(shares, spanning);
            double firstSquared = sizeByFirst * sizeByFirst + endByFirst * endByFirst + DAMPING;
            double secondSquared = sizeBySecond * sizeBySecond + endBySecond * endBySecond + DAMPING;
            double mixed = sizeByFirst * sizeBySecond + endByFirst * endBySecond;
            double forFirst = sizeByFirst * sizeLeft + endByFirst * endLeft;
            double forSecond = sizeBySecond * sizeLeft + endBySecond * endLeft;
            double determinant = firstSquared * secondSquared - mixed * mixed;
            double first = (secondSquared * forFirst - mixed * forSecond) / determinant;
            double second = (firstSquared * forSecond - mixed * forFirst) / determinant;
            Arrays.setAll(bent, pair -> bent[pair] * Math.exp(first * overall[pair] + second * spanning[pair]));
        }
        return bent;
    }
}
