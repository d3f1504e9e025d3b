package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    static CalibrationData data(String name) throws IOException {
        return CalibrationData.read("data/" + name + ".yaml", Path.of("data/" + name + ".csv"));
    }

    @ParameterizedTest
    // By chance, the survey of beads drew one plain chain that is in training too.
    @CsvSource({"beads-test, beads-training, 1", "calvados2-test, calvados2-training, 0"})
    void aTestSetSharesNoPolymerWithItsTrainingSet(String test, String training, int shared) throws IOException {
        Function<Point, String> polymer =
                point -> point.with(Parameter.PRECISION, 1).id();

        Set<String> seen = data(training).points().stream().map(polymer).collect(Collectors.toSet());

        assertThat(data(test).points().stream().map(polymer).filter(seen::contains))
                .hasSize(shared);
    }
}
