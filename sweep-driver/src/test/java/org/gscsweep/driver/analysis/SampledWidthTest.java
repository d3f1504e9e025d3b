package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampledWidthTest {
    // A slope of −tanh((u0 − 2)/w)/2 has a curvature in sech², whose full width at half height is 2w·arcosh(√2). The
    // fit has another form.
    private static List<SampledWidth.Row> scan(
            double width, double from, double to, double step, double noise, long seed) {
        double scale = width / (2 * Math.log(1 + Math.sqrt(2)));
        Random random = new Random(seed);
        return DoubleStream.iterate(from, u0 -> u0 <= to, u0 -> u0 + step)
                .mapToObj(u0 -> new SampledWidth.Row(
                        new Sample(
                                u0,
                                -scale * Math.log(Math.cosh((u0 - 2) / scale)) / 2 + noise / 6 * random.nextGaussian(),
                                noise / 6),
                        new Sample(u0, -Math.tanh((u0 - 2) / scale) / 2 + noise * random.nextGaussian(), noise),
                        false))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.8})
    void theErrorCoversTheTrueWidth(double width) {
        List<Transition.Width.Known> found = LongStream.range(0, 10)
                .mapToObj(seed -> (Transition.Width.Known) SampledWidth.of(scan(width, 1.2, 3, 0.1, 0.015, seed), 2.05))
                .toList();

        assertThat(found).allMatch(each -> each.error() < 0.2 * width);
        assertThat(found)
                .filteredOn(each -> Math.abs(each.value() - width) < 2 * each.error())
                .hasSizeGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1, 3, 0.25, 0.01", "0.8, 1.8, 3, 0.1, 0.01", "0.4, 1, 3, 0.1, 2"})
    void aScanThatIsTooCoarseOrShortOrNoisyGivesNoWidth(
            double width, double from, double to, double step, double noise) {
        assertThat(SampledWidth.of(scan(width, from, to, step, noise, 1), 2))
                .isInstanceOf(Transition.Width.Unknown.class);
    }
}
