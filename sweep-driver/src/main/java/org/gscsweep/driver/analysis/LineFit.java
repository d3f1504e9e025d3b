package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.Optional;

/**
 * A least-squares line through samples at two or more distinct x. Samples with errors are weighted, and the line's
 * errors follow from theirs, enlarged if the scatter is greater. Otherwise they follow from the scatter alone, which
 * two samples do not have.
 *
 * @param misfit the weighted sum of squared residuals
 */
public record LineFit(
        double slope, Optional<Double> slopeError, double intercept, Optional<Double> interceptError, double misfit) {
    // In ln N.
    private static final double SHARED_OVER = 2;

    public static LineFit through(List<Sample> samples) {
        double total = 0;
        double meanX = 0;
        double meanY = 0;
        for (Sample sample : samples) {
            total += sample.weight();
            meanX += sample.weight() * sample.x();
            meanY += sample.weight() * sample.y();
        }
        meanX /= total;
        meanY /= total;
        double spread = 0;
        double covariance = 0;
        for (Sample sample : samples) {
            spread += sample.weight() * (sample.x() - meanX) * (sample.x() - meanX);
            covariance += sample.weight() * (sample.x() - meanX) * (sample.y() - meanY);
        }
        double slope = covariance / spread;
        double misfit = 0;
        for (Sample sample : samples) {
            double residual = sample.y() - meanY - slope * (sample.x() - meanX);
            misfit += sample.weight() * residual * residual;
        }
        boolean weighted = samples.get(0).isStatistical();
        double intercept = meanY - slope * meanX;
        if (samples.size() == 2 && !weighted) {
            return new LineFit(slope, Optional.empty(), intercept, Optional.empty(), misfit);
        }
        double scatter = samples.size() > 2 ? misfit / (samples.size() - 2) : 0;
        double variance = weighted ? Math.max(1, scatter) : scatter;
        return new LineFit(
                slope,
                Optional.of(Math.sqrt(variance / spread)),
                intercept,
                Optional.of(Math.sqrt(variance * (1 / total + meanX * meanX / spread))),
                misfit);
    }

    /**
     * What the theory's errors make of {@link #powerLaw}'s slope; empty if no sample has one. Two sizes share their errors but for a
     * part that grows with their ratio, so more sizes in the same range do not lower it.
     */
    static Optional<Double> systematicOfExponent(List<Sample> samples) {
        List<Sample> logs = samples.stream().map(Sample::logarithms).toList();
        double total = logs.stream().mapToDouble(Sample::weight).sum();
        double mean =
                logs.stream().mapToDouble(each -> each.weight() * each.x()).sum() / total;
        double spread = logs.stream()
                .mapToDouble(each -> each.weight() * Math.pow(each.x() - mean, 2))
                .sum();
        List<Sample> pulls = logs.stream()
                .filter(each -> each.systematic() > 0)
                .map(each -> new Sample(each.x(), each.weight() * (each.x() - mean) / spread * each.systematic()))
                .toList();
        double variance = 0;
        for (Sample one : pulls) {
            for (Sample other : pulls) {
                variance += one.y() * other.y() * Math.exp(-Math.pow((one.x() - other.x()) / SHARED_OVER, 2));
            }
        }
        return pulls.isEmpty() ? Optional.empty() : Optional.of(Math.sqrt(Math.max(0, variance)));
    }

    /** The line of ln y on ln x. */
    public static LineFit powerLaw(List<Sample> samples) {
        return through(samples.stream().map(Sample::logarithms).toList());
    }
}
