package org.gscsweep.driver.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.fit.Residuals;
import org.gscsweep.kernel.internal.validity.Residual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    static CalibrationData data(String name) throws IOException {
        return CalibrationData.read(
                "../conf/calibration/" + name + ".yaml", Path.of("../conf/calibration/" + name + ".csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "test, training, 111",
        "protein-test, protein-training, 146",
        "protein-blind, protein-training, 94",
        "fresh, training, 82",
        "protein-fresh, protein-training, 89"
    })
    void noPolymerOfATestSetIsInTheTrainingSet(String test, String training, int size) throws IOException {
        Function<Point, String> polymer =
                point -> point.with(Parameter.PRECISION, 1).id();

        assertThat(data(test).points().stream().map(polymer))
                .hasSize(size)
                .doesNotContainAnyElementsOf(
                        data(training).points().stream().map(polymer).toList());
    }

    @Test
    void onTheTestSetASizeIsCloseOrSaysThatItMayNotBe() throws IOException {
        List<Deviation> all = data("test").measured().stream()
                .map(row -> Deviation.of(Solver.screened(), row))
                .toList();
        List<Deviation> unwarned =
                all.stream().filter(off -> off.warnings().isEmpty()).toList();

        assertThat(unwarned)
                .hasSizeGreaterThan(7 * all.size() / 8)
                .filteredOn(off -> off.claim().orElseThrow() < 4)
                .allSatisfy(off -> assertThat(off.size()).isBetween(-10.0, 10.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"training", "protein-training"})
    void theErrorIsLearntFromThisTheory(String name) throws IOException {
        CalibrationData data = data(name);
        List<Residual> shipped =
                Residual.shipped(data.points().get(0).template().model().calibration());

        assertThat(shipped).hasSameSizeAs(data.measured());
        assertThat(IntStream.range(0, shipped.size())
                        .filter(k ->
                                k % 30 == 0 && data.measured().get(k).polymer().size() < 150))
                .hasSizeGreaterThan(10)
                .allSatisfy(k -> {
                    double deviation = Residuals.of(data.measured().get(k), 0).deviation();
                    // The leverage enlarges it, by a factor of two at most.
                    assertThat(shipped.get(k).deviation() / deviation).isBetween(0.999, 2.002);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"fresh", "protein-fresh", "calvados3-fresh"})
    void onAFreshSurveyTheClaimedErrorsHold(String name) throws IOException {
        List<Deviation> all = data(name).measured().stream()
                .filter(row -> row.polymer().size() <= 400)
                .map(row -> Deviation.of(Solver.screened(), row))
                .toList();

        assertThat(Math.sqrt(all.stream()
                        .mapToDouble(off -> off.size() * off.size())
                        .average()
                        .orElseThrow()))
                .isLessThan(3);
        assertThat(all.stream()
                        .filter(off -> Math.abs(off.size()) < 2 * off.claim().orElseThrow())
                        .count())
                .isGreaterThan(Math.round(0.85 * all.size()));
        assertThat(all)
                .noneMatch(off -> Math.abs(off.size()) > 10 && off.claim().orElseThrow() < 4);
    }
}
