package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * An extrapolation of y(N) = y∞ + c·N^(−Δ) to infinite N.
 *
 * @param settles whether the values themselves show a limit: they move one way, ever more slowly
 */
public record Extrapolation(double value, double error, boolean settles) {
    private static final int FEWEST_SIZES = 3;
    private static final double LEAST_POWER = 0.1;
    private static final double GREATEST_POWER = 3;

    static Optional<Extrapolation> of(List<Sample> bySize, double expectedPower) {
        return of(bySize, UnaryOperator.identity(), expectedPower);
    }

    /**
     * Fits the larger half of the sizes with Δ free, or with the expected Δ if they do not fix it. The error has two
     * parts. The model's is how far the limit moves with the expected Δ, and with all sizes. The inputs' is how far it
     * moves when each in turn is shifted by its own error, which also holds where two values share an input.
     *
     * @param inputs independent of each other
     * @param derive makes the values to extrapolate from them
     * @return empty if there are fewer than three values
     */
    static Optional<Extrapolation> of(List<Sample> inputs, UnaryOperator<List<Sample>> derive, double expectedPower) {
        List<Sample> bySize = derive.apply(inputs);
        if (bySize.size() < FEWEST_SIZES) {
            return Optional.empty();
        }
        List<Sample> large = largerHalf(bySize);
        LineFit best = bestFit(large, expectedPower);
        double value = best.intercept();
        double disagreement = Math.max(
                Math.abs(value - fit(large, expectedPower).intercept()),
                Math.abs(value - bestFit(bySize, expectedPower).intercept()));
        // The scatter of statistical values is their noise, which is counted below.
        double scatter =
                large.get(0).isStatistical() ? 0 : best.interceptError().orElseThrow();
        double error = Math.hypot(scatter, disagreement);
        for (int k = 0; k < inputs.size(); k++) {
            double moved = 0;
            for (int sign = -1; sign <= 1 && inputs.get(k).isStatistical(); sign += 2) {
                List<Sample> other = largerHalf(derive.apply(shifted(inputs, k, sign)));
                moved = Math.max(
                        moved, Math.abs(value - bestFit(other, expectedPower).intercept()));
            }
            error = Math.hypot(error, moved);
        }
        return Optional.of(new Extrapolation(
                value, error, isMonotonic(large) && freePower(large).isPresent()));
    }

    private static List<Sample> largerHalf(List<Sample> bySize) {
        return bySize.subList(Math.min(bySize.size() / 2, bySize.size() - FEWEST_SIZES), bySize.size());
    }

    private static List<Sample> shifted(List<Sample> inputs, int which, int sign) {
        List<Sample> copy = new ArrayList<>(inputs);
        Sample input = inputs.get(which);
        copy.set(which, new Sample(input.x(), input.y() + sign * input.error(), input.error()));
        return copy;
    }

    private static boolean isMonotonic(List<Sample> samples) {
        return IntStream.range(1, samples.size())
                        .mapToObj(k -> samples.get(k).y() > samples.get(k - 1).y())
                        .distinct()
                        .count()
                == 1;
    }

    private static LineFit bestFit(List<Sample> samples, double expectedPower) {
        return fit(samples, freePower(samples).orElse(expectedPower));
    }

    private static OptionalDouble freePower(List<Sample> samples) {
        if (samples.get(0).isStatistical()) {
            // Noisy values cannot fix a third parameter.
            return OptionalDouble.empty();
        }
        double power = Brent.minimum(trial -> fit(samples, trial).misfit(), LEAST_POWER, GREATEST_POWER);
        return power > 1.01 * LEAST_POWER && power < 0.99 * GREATEST_POWER
                ? OptionalDouble.of(power)
                : OptionalDouble.empty();
    }

    private static LineFit fit(List<Sample> samples, double power) {
        double largest = samples.get(samples.size() - 1).x();
        return LineFit.through(samples.stream()
                .map(sample -> new Sample(Math.pow(largest / sample.x(), power), sample.y(), sample.error()))
                .toList());
    }
}
