package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ExtrapolationTest {
    private static List<Sample> law(DoubleUnaryOperator y, double... sizes) {
        return Arrays.stream(sizes)
                .mapToObj(n -> new Sample(n, y.applyAsDouble(n)))
                .toList();
    }

    @Test
    void theExpectedPowerGivesTheLimitWithNoError() {
        Extrapolation limit = Extrapolation.of(law(n -> 1.75 + 6 / Math.sqrt(n), 50, 100, 200, 400), 0.5)
                .orElseThrow();

        assertThat(limit.value()).isCloseTo(1.75, within(1e-7));
        assertThat(limit.error()).isLessThan(1e-7);
    }

    @Test
    void anotherPowerIsFoundAndTheErrorIsHowFarTheExpectedOneMisses() {
        // Against x = N^(−1/2) these are y = 2 + 36x² at x = 1/2, 1/3 and 1/6, whose straight line has the intercept 2
        // − 10/3.
        Extrapolation limit =
                Extrapolation.of(law(n -> 2 + 36 / n, 4, 9, 36), 0.5).orElseThrow();

        assertThat(limit.value()).isCloseTo(2, within(1e-6));
        assertThat(limit.error()).isCloseTo(10.0 / 3, within(1e-6));
    }

    @Test
    void noisyValuesKeepTheExpectedPowerAndPassOnTheirErrors() {
        // The intercept of a line through x = 3, 2 and 1 has the variance σ²(1/3 + 2²/2).
        List<Sample> noisy = List.of(new Sample(20, 8, 0.1), new Sample(30, 7, 0.1), new Sample(60, 6, 0.1));
        Extrapolation limit = Extrapolation.of(noisy, 1).orElseThrow();

        assertThat(limit.value()).isCloseTo(5, within(1e-12));
        assertThat(limit.error()).isCloseTo(0.1 * Math.sqrt(7.0 / 3), within(1e-12));
    }

    @Test
    void theErrorCoversACorrectionThatTheLawLacks() {
        Extrapolation limit = Extrapolation.of(
                        law(n -> 1 + 3 / Math.sqrt(n) + 10 / n, 50, 100, 200, 400, 800, 1600), 0.5)
                .orElseThrow();

        assertThat(limit.error()).isLessThan(0.05);
        assertThat(limit.value()).isCloseTo(1, within(limit.error()));
    }

    @Test
    void twoSizesGiveNothing() {
        assertThat(Extrapolation.of(law(n -> 1 / n, 10, 20), 1)).isEmpty();
    }

    @Test
    void theErrorCoversInputsThatAreKnownOnlyRoughly() {
        SplittableRandom random = new SplittableRandom(1);
        int covered = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Sample> thetas = law(n -> 1.75 + 6 / Math.sqrt(n), 50, 100, 200, 300).stream()
                    .map(exact -> new Sample(exact.x(), exact.y() + random.nextDouble(-1e-3, 1e-3), 1e-3))
                    .toList();
            Extrapolation limit = Extrapolation.of(
                            thetas,
                            inputs -> inputs.stream()
                                    .map(s -> new Sample(s.x(), s.y()))
                                    .toList(),
                            0.5)
                    .orElseThrow();
            assertThat(limit.error()).isBetween(0.01, 0.1);
            covered += Math.abs(limit.value() - 1.75) <= limit.error() ? 1 : 0;
        }
        assertThat(covered).isGreaterThan(190);
    }
}
