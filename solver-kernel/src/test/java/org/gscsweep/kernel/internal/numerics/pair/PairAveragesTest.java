package org.gscsweep.kernel.internal.numerics.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PairAveragesTest {
    static List<ReferenceRow> rows() {
        return ReferenceRow.read("pair-functions.csv");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void matchesHighPrecisionValues(ReferenceRow row) {
        double ySquared = row.number("y_squared");
        double z = 0.5 / ySquared;
        double[] v = new double[OctaveTable.WIDTH];
        ShortRangeAverages.evaluate(ySquared, v);
        switch (row.text("function")) {
            case "eta" -> assertRow(row, v[0], v[1], ShortRangeAverages.overlapCurvature(z, v));
            case "lj" -> assertRow(row, v[2], v[3], ShortRangeAverages.lennardJonesCurvature(z, v));
            default -> {
                CoulombAverage.direct(row.number("k")).evaluate(ySquared, v);
                assertRow(row, v[0], v[1], v[2]);
                CoulombAverage.tabulated(row.number("k")).evaluate(ySquared, v);
                assertRow(row, v[0], v[1], v[2]);
            }
        }
    }

    private static void assertRow(ReferenceRow row, double value, double first, double second) {
        assertRelative("value", value, row.number("value"), 1e-11);
        if (row.number("first_derivative") == 0) {
            // An exact zero has no relative error, so the value gives the scale.
            assertThat(Math.abs(first)).isLessThan(1e-15 * value);
        } else {
            assertRelative("first derivative", first, row.number("first_derivative"), 1e-11);
        }
        assertRelative("second derivative", second, row.number("second_derivative"), 1e-11);
    }

    @Test
    void theTableKeepsItsErrorBoundBetweenTheReferencePoints() {
        RandomStream random = new RandomStream(1);
        double[] direct = new double[OctaveTable.WIDTH];
        double[] tabulated = new double[OctaveTable.WIDTH];
        for (int trial = 0; trial < 20_000; trial++) {
            double ySquared = Math.pow(2, random.nextDouble(-4, trial % 2 == 0 ? 4 : 64));
            ShortRangeAverages.evaluateDirectly(ySquared, direct);
            ShortRangeAverages.evaluate(ySquared, tabulated);
            for (int f = 0; f < direct.length; f++) {
                // The Lennard-Jones slope crosses zero, so errors are measured against the value's scale there.
                double scale = Math.abs(direct[f]) + (f == 3 ? Math.abs(direct[2]) / ySquared : 0);
                assertThat(Math.abs(tabulated[f] - direct[f])).isLessThan(1e-12 * scale);
            }
        }
    }

    @Test
    void extremeArgumentsGiveFiniteValues() {
        double[] values = new double[OctaveTable.WIDTH];
        for (double ySquared : new double[] {1e-12, 1e-4, 1e30}) {
            ShortRangeAverages.evaluate(ySquared, values);
            assertThat(values[0] + values[1] + values[2] + values[3]).isFinite();
            for (double screening : new double[] {0, 1e-300, 700, 1e9}) {
                CoulombAverage.tabulated(screening).evaluate(ySquared, values);
                assertThat(values[0] + values[1] + values[2]).isFinite();
            }
        }
    }
}
