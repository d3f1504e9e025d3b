package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.method.Swelling;
import org.junit.jupiter.api.Test;

/** Statistical errors against known answers, and against the scatter of made-up runs. */
class ErrorBarsTest {
    private static final int TRIALS = 2000;

    private final Random random = new Random(1);

    @Test
    void seedsThatAgreeArePooledByInverseVariance() {
        Pool pool = Pool.of(List.of(new Sample(0, 10, 3), new Sample(0, 15, 4)));
        assertThat(pool.mean().y()).isCloseTo(11.8, within(1e-12));
        assertThat(pool.mean().error()).isCloseTo(2.4, within(1e-12));
        assertThat(pool.agreement()).as("of one standard deviation").isCloseTo(0.3173, within(1e-4));
        assertThat(pool.warnings().isEmpty()).isTrue();
    }

    @Test
    void seedsThatDisagreeTakeTheirErrorFromTheirScatter() {
        Pool pool = Pool.of(List.of(new Sample(0, 10, 0.1), new Sample(0, 12, 0.1), new Sample(0, 14, 0.1)));
        assertThat(pool.mean().error()).isCloseTo(2 / Math.sqrt(3), within(1e-12));
        assertThat(pool.warnings().text()).isEqualTo("seeds_disagree");
    }

    @Test
    void honestSeedsAreRarelyAccused() {
        assertThat(IntStream.range(0, TRIALS)
                        .mapToObj(trial -> Pool.of(Stream.generate(() -> new Sample(0, random.nextGaussian(), 1))
                                .limit(4)
                                .toList()))
                        .filter(pool -> !pool.warnings().isEmpty())
                        .count())
                .isLessThan(TRIALS / 100);
    }

    @Test
    void theLimitOfNoisyExponentsScattersAsItsErrorSays() {
        double squares = 0;
        double errors = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Sample> sizes = DoubleStream.of(100, 200, 400, 800)
                    .mapToObj(n -> new Sample(
                            n,
                            Math.pow(n, 2 * 0.588) * (1 + 1e-3 * random.nextGaussian()),
                            1e-3 * Math.pow(n, 2 * 0.588)))
                    .toList();
            Extrapolation limit = new ExponentTrend(sizes, Swelling.REAL, ExponentTrend.Forces.REPULSIVE)
                    .verdict()
                    .limit()
                    .orElseThrow();
            squares += Math.pow(limit.value() - 0.588, 2);
            errors += limit.error();
        }
        assertThat(errors / TRIALS).isCloseTo(Math.sqrt(squares / TRIALS), withinPercentage(5));
    }
}
