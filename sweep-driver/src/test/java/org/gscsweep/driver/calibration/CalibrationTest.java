package org.gscsweep.driver.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.kernel.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    static CalibrationData data(String name) throws IOException {
        return CalibrationData.read(
                "../conf/calibration/" + name + ".yaml", Path.of("../conf/calibration/" + name + ".csv"));
    }

    @ParameterizedTest
    @CsvSource({"test, training, 112", "protein-test, protein-training, 146", "protein-blind, protein-training, 94"})
    void noPolymerOfATestSetIsInTheTrainingSet(String test, String training, int size) throws IOException {
        Function<Point, String> polymer =
                point -> point.with(Parameter.PRECISION, 1).id();

        assertThat(data(test).points().stream().map(polymer))
                .hasSize(size)
                .doesNotContainAnyElementsOf(
                        data(training).points().stream().map(polymer).toList());
    }

    @Test
    void onTheTestSetASizeIsCloseOrWarnedOf() throws IOException {
        List<Deviation> all = data("test").measured().stream()
                .map(row -> Deviation.of(Solver.screened(), row))
                .toList();
        List<Deviation> unwarned =
                all.stream().filter(off -> off.warnings().isEmpty()).toList();

        assertThat(unwarned)
                .hasSizeGreaterThan(7 * all.size() / 8)
                .allSatisfy(off -> assertThat(off.size()).isBetween(-10.0, 10.0));
    }
}
