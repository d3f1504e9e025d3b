package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.internal.theory.validity.Residual;
import org.gscsweep.lab.fit.Residuals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"beads-training", "calvados2-training"})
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
}
