package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.Optional;

/** An extrapolation of y(N) = y∞ + c·N^(−Δ) to infinite N.  */
public record Extrapolation(double value, double error) {
    private static final int FEWEST_SIZES = 3;
    private static final double LEAST_POWER = 0.1;
    private static final double GREATEST_POWER = 3;

    /**
     * Fits the larger half of the sizes with Δ free, or with the expected Δ if they do not fix it. The error is mostly
     * that of the model: it includes how far the limit moves with the expected Δ, and with all sizes.
     *
     * @return empty if there are fewer than three sizes
     */
    static Optional<Extrapolation> of(List<Sample> bySize, double expectedPower) {
        if (bySize.size() < FEWEST_SIZES) {
            return Optional.empty();
        }
        List<Sample> large = bySize.subList(Math.min(bySize.size() / 2, bySize.size() - FEWEST_SIZES), bySize.size());
        LineFit best = fit(large, bestPower(large, expectedPower));
        double value = best.intercept();
        double disagreement = Math.max(
                Math.abs(value - fit(large, expectedPower).intercept()),
                Math.abs(value - fit(bySize, bestPower(bySize, expectedPower)).intercept()));
        return Optional.of(
                new Extrapolation(value, Math.hypot(best.interceptError().orElseThrow(), disagreement)));
    }

    private static double bestPower(List<Sample> samples, double fallback) {
        if (samples.get(0).isStatistical()) {
            // Noisy values cannot fix a third parameter.
            return fallback;
        }
        double power = Brent.minimum(trial -> fit(samples, trial).misfit(), LEAST_POWER, GREATEST_POWER);
        return power > 1.01 * LEAST_POWER && power < 0.99 * GREATEST_POWER ? power : fallback;
    }

    private static LineFit fit(List<Sample> samples, double power) {
        double largest = samples.get(samples.size() - 1).x();
        return LineFit.through(samples.stream()
                .map(sample -> new Sample(Math.pow(largest / sample.x(), power), sample.y(), sample.error()))
                .toList());
    }
}
