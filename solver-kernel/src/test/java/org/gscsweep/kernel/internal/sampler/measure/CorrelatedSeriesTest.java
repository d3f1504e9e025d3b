package org.gscsweep.kernel.internal.sampler.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelatedSeriesTest {
    private static final int LENGTH = 400_000;

    /** x′ = φx + noise, about a mean of 7 and with unit variance, plus a step halfway. */
    private static CorrelatedSeries.Summary autoregressive(double phi, double step, int seed) {
        Random random = new Random(seed);
        CorrelatedSeries series = new CorrelatedSeries();
        double x = random.nextGaussian();
        for (int k = 0; k < LENGTH; k++) {
            x = phi * x + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            series.add(7 + x + (2 * k < LENGTH ? 0 : step));
        }
        return series.estimate();
    }

    // Such a series is worth n(1 − φ)/(1 + φ) independent values.
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.998})
    void theErrorOfAnAutoregressiveSeriesIsItsExactOne(double phi) {
        double independent = LENGTH * (1 - phi) / (1 + phi);

        List<CorrelatedSeries.Summary> runs = IntStream.range(0, 12)
                .mapToObj(seed -> autoregressive(phi, 0, seed))
                .toList();

        assertThat(runs).allSatisfy(run -> assertThat(run.mean()).isCloseTo(7, within(4 / Math.sqrt(independent))));
        assertRelative(
                "error",
                runs.stream()
                        .mapToDouble(CorrelatedSeries.Summary::error)
                        .average()
                        .orElseThrow(),
                1 / Math.sqrt(independent),
                0.08);
        assertRelative(
                "samples",
                runs.stream()
                        .mapToDouble(CorrelatedSeries.Summary::independentSamples)
                        .average()
                        .orElseThrow(),
                independent,
                0.15);
    }

    @Test
    void aStepShowsAsDriftInStandardErrorsOfTheHalves() {
        assertThat(autoregressive(0, 40 / Math.sqrt(LENGTH), 1).drift()).isCloseTo(20, within(4.0));
    }
}
