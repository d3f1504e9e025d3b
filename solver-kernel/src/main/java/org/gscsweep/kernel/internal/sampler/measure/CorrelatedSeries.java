package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;

/** A correlated series of any length, held as a bounded number of equal bins. */
public final class CorrelatedSeries implements Serializable {
    /**
     * A mean with its standard error.
     *
     * @param drift the difference between the means of the two halves, in standard errors of that difference
     */
    public record Summary(double mean, double error, double independentSamples, double drift) implements Serializable {}

    private static final int MOST_BINS = 2048;
    // A series of n independent samples misses the slow tail of its correlation, so its variance is raised by this many
    // parts in n.
    private static final double SHORT_RUN = 15;

    private final double[] bins = new double[MOST_BINS];
    private int filled;
    private long binLength = 1;
    private long count;
    private double partial;
    private double mean;
    private double squares;
    private boolean isExact;

    /** Declares that the quantity is constant, so that its error is 0. */
    void markExact() {
        isExact = true;
    }

    public void add(double value) {
        double deviation = value - mean;
        mean += deviation / (double) ++count;
        squares += deviation * (value - mean);
        partial += value;
        if (count == (filled + 1) * binLength) {
            bins[filled++] = partial / (double) binLength;
            partial = 0;
            if (filled == MOST_BINS) {
                filled /= 2;
                binLength *= 2;
                for (int k = 0; k < filled; k++) {
                    bins[k] = (bins[2 * k] + bins[2 * k + 1]) / 2;
                }
            }
        }
    }

    public Summary estimate() {
        if (isExact) {
            return new Summary(mean, 0, Double.POSITIVE_INFINITY, 0);
        }
        double variance = varianceOfMean(0, filled);
        int half = filled / 2;
        double drift = (average(half, filled) - average(0, half))
                / Math.sqrt(varianceOfMean(0, half) + varianceOfMean(half, filled));
        double samples = squares / (double) count / variance;
        return new Summary(
                mean,
                Math.sqrt(variance * (samples > 0 ? 1 + SHORT_RUN / Math.max(samples, SHORT_RUN) : 1)),
                samples,
                Math.abs(drift));
    }

    /** Sums the autocovariance by the initial monotone sequence of Geyer (Statistical Science 7, 473, 1992). For a reversible Markov
     * chain the sums over neighbouring lags are positive and falling, so the sum ends where noise breaks that. */
    private double varianceOfMean(int from, int to) {
        double centre = average(from, to);
        double lagZero = autocovariance(from, to, centre, 0);
        double sum = -lagZero;
        double pair = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; lag + 1 < (to - from) / 4; lag += 2) {
            pair = Math.min(pair, autocovariance(from, to, centre, lag) + autocovariance(from, to, centre, lag + 1));
            if (pair <= 0) {
                break;
            }
            sum += 2 * pair;
        }
        // Each lag summed loses one degree of freedom on either side, because the mean comes from the same data.
        return Math.max(sum, lagZero) / (to - from - 2 * lag);
    }

    private double autocovariance(int from, int to, double centre, int lag) {
        double sum = 0;
        for (int k = from; k + lag < to; k++) {
            sum += (bins[k] - centre) * (bins[k + lag] - centre);
        }
        return sum / (to - from);
    }

    private double average(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += bins[k];
        }
        return sum / (to - from);
    }
}
