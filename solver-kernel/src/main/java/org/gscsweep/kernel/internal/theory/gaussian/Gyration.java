package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.function.IntToDoubleFunction;

/** The mean of R_g, from the mean and the variance of its square. */
final class Gyration {
    // The relative variance of R_g² for two monomers, which is the largest that a Gaussian has.
    private static final double WIDEST = 2.0 / 3;
    // There R_g has Maxwell's distribution, and the log-normal one is too high by this.
    private static final double EXCESS_AT_WIDEST = Math.pow(1 + WIDEST, -0.125) - Math.sqrt(8 / (3 * Math.PI));

    private Gyration() {}

    /**
     * @param shares of the mass, for one monomer of each node
     * @param spread of each pair's r², over that of a Gaussian; that of R_g² is narrowed by the square of their mean
     */
    static double meanRadius(PairLayout layout, double[] variances, double[] shares, IntToDoubleFunction spread) {
        double[] toOthers = new double[shares.length];
        double squares = 0;
        double narrowed = 0;
        for (PairLayout.Run run : layout.runs()) {
            for (int step = 0; step < run.length(); step++) {
                int partner = run.partner() + step * run.partnerStep();
                double d = variances[run.start() + step];
                double weighted = run.count() * shares[run.site()] * shares[partner] * d;
                toOthers[run.site()] += run.count() * shares[partner] * d;
                toOthers[partner] += run.count() * shares[run.site()] * d;
                squares += 2 * weighted * d;
                narrowed += 2 * weighted * d * spread.applyAsDouble(run.start() + step);
            }
        }
        layout.spread(toOthers);
        double mean = 0;
        double squaredMeans = 0;
        for (int site = 0; site < layout.sites(); site++) {
            mean += shares[site] * toOthers[site];
            squaredMeans += shares[site] * toOthers[site] * toOthers[site] / layout.siteCount(site);
        }
        // The centred covariance M has tr M = mean/2, and tr M² a quarter of this numerator.
        double variance =
                WIDEST * (squares - 2 * squaredMeans + mean * mean) / (mean * mean) * Math.pow(narrowed / squares, 2);
        return Math.sqrt(1.5 * mean)
                * (Math.pow(1 + variance, -0.125) - EXCESS_AT_WIDEST * Math.pow(variance / WIDEST, 3));
    }
}
