package org.gscsweep.kernel.internal.theory.validity;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;

/**
 * Shares a theory's misses among their sources. A miss is taken to have the variance Σ variance·size² over the sources, beside
 * the sampler's noise, and each source gets the variance that makes the misses most likely. Immutable.
 */
public final class SourceVariances {
    // Misses have heavy tails, so they are taken to follow Student's law.
    private static final double FREEDOM = 6;
    private static final int ROUNDS = 60;

    private final double[] variances;
    private final double[] squaredSurprises;

    /**
     * @param squares for each miss, the squared size of each source
     * @param noises the sampler's standard error in each miss
     */
    public SourceVariances(double[][] squares, double[] misses, double[] noises) {
        int sources = squares[0].length;
        double typical =
                Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow();
        double[] totals = new double[sources];
        Arrays.stream(squares).forEach(row -> Vectors.addScaled(1, row, totals));
        variances = new double[sources];
        Arrays.setAll(variances, k -> totals[k] == 0 ? 0 : typical * squares.length / sources / totals[k]);
        squaredSurprises = new double[squares.length];
        for (int round = 0; round < ROUNDS; round++) {
            improve(squares, misses, noises);
        }
    }

    /** Multiplies each variance by the ratio of the two terms that are equal where the likelihood is greatest. */
    private void improve(double[][] squares, double[] misses, double[] noises) {
        double[] found = new double[variances.length];
        double[] expected = new double[variances.length];
        for (int k = 0; k < squares.length; k++) {
            double variance = Vectors.dot(variances, squares[k]) + noises[k] * noises[k];
            double surprise = misses[k] * misses[k] / variance;
            squaredSurprises[k] = surprise;
            Vectors.addScaled((FREEDOM + 1) * surprise / (FREEDOM - 2 + surprise) / variance, squares[k], found);
            Vectors.addScaled(1 / variance, squares[k], expected);
        }
        Arrays.setAll(variances, k -> expected[k] == 0 ? 0 : variances[k] * found[k] / expected[k]);
    }

    public double of(int source) {
        return variances[source];
    }

    /** A miss over its standard error, squared. */
    double squaredSurprise(int miss) {
        return squaredSurprises[miss];
    }
}
