package org.gscsweep.driver.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.fit.Measured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The screened theory against Monte Carlo of sequences that no fit has seen.  */
class ProteinAccuracyTest {
    @ParameterizedTest
    // The second set is sampled with twice the noise.
    @CsvSource({"protein-blind, 0.015", "calvados3-blind, 0.02"})
    void sizesAndExponentsAreClose(String set, double exponentError) throws IOException {
        List<Deviation> all = CalibrationTest.data(set).measured().stream()
                .map(row -> Deviation.of(Solver.screened(), row))
                .toList();

        assertThat(rms(all, off -> off.meanRadius().orElseThrow())).isLessThan(2.5);
        assertThat(rms(all, Deviation::hydrodynamicRadius)).isLessThan(3);
        assertThat(rms(all, off -> off.apparentExponent().orElseThrow())).isLessThan(exponentError);
        assertThat(all.stream()
                        .filter(off ->
                                Set.of(Warning.HYDROPHOBIC, Warning.UNTITRATED).containsAll(off.warnings())))
                .hasSizeGreaterThan(all.size() / 2)
                .allSatisfy(off -> assertThat(off.meanRadius().orElseThrow()).isBetween(-8.0, 8.0));
    }

    private static double rms(List<Deviation> all, ToDoubleFunction<Deviation> part) {
        return Math.sqrt(
                all.stream().mapToDouble(part).map(x -> x * x).average().orElseThrow());
    }

    @Test
    void aChangeThatMonteCarloResolvesHasItsSign() throws IOException {
        CalibrationData data = CalibrationTest.data("protein-changes");
        List<Double> slopes = new ArrayList<>();
        for (int k = 0; k < data.points().size(); k++) {
            Measured changed = data.measured().get(k);
            Measured wild = wildTypeOf(data.points().get(k), data);
            double simulated = changed.size() - wild.size();
            if (Math.abs(simulated) > 3 * Math.hypot(changed.sizeError(), wild.sizeError())) {
                slopes.add((predicted(changed) - predicted(wild)) / simulated);
            }
        }

        assertThat(slopes)
                .hasSizeGreaterThan(40)
                .allSatisfy(slope -> assertThat(slope).isPositive());
    }

    private static Measured wildTypeOf(Point point, CalibrationData data) {
        return IntStream.range(0, data.points().size())
                .filter(k -> isWildTypeOf(point, data.points().get(k)))
                .mapToObj(data.measured()::get)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWildTypeOf(Point changed, Point wild) {
        return Objects.equals(wild.column(Parameter.SEQUENCE), changed.column(Parameter.SEQUENCE))
                && "none".equals(Objects.requireNonNullElse(wild.column(Parameter.MUTATIONS), "none"))
                && wild.number(Parameter.IONIC_STRENGTH) == 0.15;
    }

    private static double predicted(Measured row) {
        return Solver.screened().withoutEnergySlope().solve(row.polymer()).squaredRadiusOfGyration();
    }
}
