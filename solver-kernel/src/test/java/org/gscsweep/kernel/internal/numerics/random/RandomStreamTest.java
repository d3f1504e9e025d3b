package org.gscsweep.kernel.internal.numerics.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    private static List<Number> draws(RandomGenerator random) {
        return List.of(random.nextLong(), random.nextInt(1000), random.nextDouble(), random.nextGaussian());
    }

    // The JDK has the same published generator, and stored results were sampled with that.
    @Test
    void itIsSplitMix() {
        for (long seed = -500; seed < 500; seed++) {
            RandomStream ours = new RandomStream(seed);
            SplittableRandom theirs = new SplittableRandom(seed);

            assertThat(draws(ours)).isEqualTo(draws(theirs));
            assertThat(draws(ours.split())).isEqualTo(draws(theirs.split()));
            assertThat(draws(ours)).isEqualTo(draws(theirs));
        }
    }

    @Test
    void aSavedStreamGoesOnAsItWouldHave() {
        RandomStream unbroken = new RandomStream(7).split();
        List<Number> first = draws(unbroken);

        assertThat(draws(new RandomStream(unbroken.position())))
                .isEqualTo(draws(unbroken))
                .isNotEqualTo(first);
    }
}
