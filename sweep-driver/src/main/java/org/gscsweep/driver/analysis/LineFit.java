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

    /** The line of ln y on ln x. */
    public static LineFit powerLaw(List<Sample> samples) {
        return through(samples.stream().map(Sample::logarithms).toList());
    }
}
