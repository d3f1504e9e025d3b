package org.gscsweep.kernel.internal.theory.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.theory.validity.Descriptors.Name;
import org.junit.jupiter.api.Test;

class ErrorModelTest {
    /** A neutral chain of 100 with so much of its size owed to its charges, and so many loops. */
    private static Descriptors chain(double coulomb, int loops) {
        Map<Name, Double> values = Map.of(
                Name.MONOMERS,
                100.0,
                Name.THICKNESS,
                0.6,
                Name.SIZE_RATIO,
                1.0,
                Name.ARMS,
                2.0,
                Name.COULOMB,
                coulomb,
                Name.GROSS_COULOMB,
                coulomb,
                Name.LOOPS,
                (double) loops);
        return new Descriptors(Arrays.stream(Name.values())
                .mapToDouble(name -> values.getOrDefault(name, 0.0))
                .toArray());
    }

    /** Whose true error is 1%, and a tenth of the charges' share, under as much noise again. */
    private static ErrorModel learnt() {
        Random random = new Random(1);
        return new ErrorModel(random.doubles(3000, 0, 1)
                .mapToObj(coulomb -> new Residual(
                        chain(coulomb, 0),
                        Math.hypot(0.01, 0.1 * coulomb) * random.nextGaussian() + 0.01 * random.nextGaussian(),
                        0.01))
                .toList());
    }

    @Test
    void itRecoversAKnownErrorFromUnderTheNoise() {
        ErrorModel model = learnt();

        for (double coulomb : new double[] {0.05, 0.3, 0.8}) {
            assertThat(model.claim(chain(coulomb, 0)).error())
                    .isCloseTo(Math.hypot(0.01, 0.1 * coulomb), withinPercentage(20));
        }
    }

    @Test
    void itGrowsWithTheDistanceFromItsData() {
        ErrorModel model = learnt();

        assertThat(IntStream.of(0, 1, 3, 30)
                        .mapToDouble(loops -> model.claim(chain(0.05, loops)).error())
                        .toArray())
                .isSorted();
        assertThat(model.claim(chain(0.05, 0)).warning()).isEmpty();
        assertThat(model.claim(chain(0.05, 30)).warning()).contains(Warning.UNCALIBRATED);
    }
}
