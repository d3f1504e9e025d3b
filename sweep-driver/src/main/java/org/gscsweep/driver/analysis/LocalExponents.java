package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;

/** The exponent of a power law between each two neighbouring sizes, and its limit at infinite size. */
final class LocalExponents {
    private static final double LEAST_ERROR_PER_DISTANCE = 0.1;
    private static final double NO_DRIFT = 1e-5;

    /** The limit, or why there is none. Too few sizes give neither. */
    record Verdict(Optional<Extrapolation> limit, Optional<String> note) {
        static Verdict none(String note) {
            return new Verdict(Optional.empty(), Optional.of(note));
        }
    }

    private final List<Sample> bySize;
    private final double factor;
    private final List<Sample> local;

    /** Takes two or more values against N. The exponent is their logarithmic slope times the factor. */
    LocalExponents(List<Sample> bySize, double factor) {
        this.bySize = bySize;
        this.factor = factor;
        local = between(bySize);
    }

    private List<Sample> between(List<Sample> values) {
        return IntStream.range(1, values.size())
                .mapToObj(k -> {
                    LineFit line = LineFit.powerLaw(values.subList(k - 1, k + 1));
                    return new Sample(
                            Math.sqrt(values.get(k - 1).x() * values.get(k).x()),
                            factor * line.slope(),
                            Math.abs(factor) * line.slopeError().orElse(Double.NaN));
                })
                .toList();
    }

    /** Each at the geometric mean of its two sizes. */
    List<Sample> all() {
        return local;
    }

    Sample last() {
        return local.get(local.size() - 1);
    }

    /** A crossover can dwell on any exponent for decades of N, so a limit counts only if it is that of a known regime. */
    Verdict limit(String column, double correctionPower, DoublePredicate isOfARegime, double widestError) {
        Extrapolation found =
                Extrapolation.of(bySize, this::between, correctionPower).orElse(null);
        if (found == null) {
            return new Verdict(Optional.empty(), Optional.empty());
        }
        double distance = Math.abs(found.value() - last().y());
        // The other estimates of the error can vanish together by chance.
        double error = Math.max(found.error(), LEAST_ERROR_PER_DISTANCE * distance);
        boolean settles = found.settles() || last().isStatistical() || distance < NO_DRIFT;
        if (settles && error > widestError) {
            return Verdict.none("no " + column + ": these sizes fix it only to " + NumberText.rounded(error, 1));
        }
        if (!settles || !isOfARegime.test(found.value())) {
            return Verdict.none("no " + column + ": the local exponent is still in a crossover");
        }
        return new Verdict(Optional.of(new Extrapolation(found.value(), error, true)), Optional.empty());
    }
}
