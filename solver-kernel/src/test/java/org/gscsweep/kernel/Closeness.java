package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Assertions of relative error. */
public final class Closeness {
    private Closeness() {}

    public static void assertRelative(String what, double actual, double expected, double tolerance) {
        assertThat(actual).as(what).isCloseTo(expected, within(tolerance * Math.abs(expected)));
    }

    public static void assertSameState(Equilibrium actual, Equilibrium expected, int monomers, double tolerance) {
        assertThat(actual.converged() && expected.converged()).isTrue();
        assertRelative("energy", actual.energy(), expected.energy(), tolerance);
        assertRelative("entropy", actual.entropy(), expected.entropy(), tolerance);
        assertRelative("free energy", actual.freeEnergy(), expected.freeEnergy(), tolerance);
        assertRelative("rg2", actual.squaredRadiusOfGyration(), expected.squaredRadiusOfGyration(), tolerance);
        assertRelative("rh", actual.hydrodynamicRadius(), expected.hydrodynamicRadius(), tolerance);
        assertRelative(
                "slope",
                actual.energySlope().orElseThrow(),
                expected.energySlope().orElseThrow(),
                tolerance);
        for (int i = 0; i < monomers; i++) {
            assertRelative("eta", actual.packingFraction(i), expected.packingFraction(i), tolerance);
            for (int j = 0; j < i; j++) {
                assertRelative("r2", actual.meanSquaredDistance(i, j), expected.meanSquaredDistance(i, j), tolerance);
            }
        }
    }
}
