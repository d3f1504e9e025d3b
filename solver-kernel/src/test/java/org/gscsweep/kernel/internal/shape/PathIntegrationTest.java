package org.gscsweep.kernel.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.junit.jupiter.api.Test;

class PathIntegrationTest {
    private static PathIntegration.Body measure(double[][] centres) {
        double[] radii = new double[centres.length];
        Arrays.fill(radii, 1);
        return new PathIntegration(centres, radii, new RandomStream(1)).measure(60_000);
    }

    @Test
    void aSphereHasStokesAndEinsteinsValues() {
        // Off centre, so that not every walk starts on it.
        PathIntegration.Body sphere = measure(new double[][] {{0.8, 0, 0}});

        assertThat(sphere.stokesRadius()).isCloseTo(1, withinPercentage(1));
        assertThat(sphere.viscosityVolume()).isCloseTo(2.5 * 4 * Math.PI / 3, withinPercentage(2.5));
    }

    // The exact flows round two spheres that touch, of Goldman, Cox and Brenner (1966) and Wakiya (1971).
    @Test
    void aDoubletHasItsExactValues() {
        PathIntegration.Body doublet = measure(new double[][] {{-1, 0, 0}, {1, 0, 0}});

        assertThat(doublet.stokesRadius()).isCloseTo(1.392, withinPercentage(1));
        assertThat(doublet.viscosityVolume()).isCloseTo(3.45 * 8 * Math.PI / 3, withinPercentage(2.5));
    }

    // A cylinder of aspect p = 20.5, by Ortega and García de la Torre, J. Chem. Phys. 119, 9914 (2003).
    @Test
    void aRodIsNearlyACylinder() {
        double length = 41;
        double log = Math.log(length / 2);
        double sameVolume = Math.cbrt(0.75 * length);

        assertThat(measure(IntStream.rangeClosed(-39, 39)
                                .mapToObj(k -> new double[] {k / 2.0, 0, 0})
                                .toArray(double[][]::new))
                        .stokesRadius())
                .isCloseTo(
                        sameVolume * (1.009 + 0.01395 * log + 0.0788 * log * log + 0.00604 * log * log * log),
                        withinPercentage(3));
    }
}
