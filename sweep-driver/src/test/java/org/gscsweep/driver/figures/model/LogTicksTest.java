package org.gscsweep.driver.figures.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTicksTest {
    @ParameterizedTest
    @CsvSource({"2.1, 2.2", "5, 5", "20, 80", "90, 1100", "1e-5, 10", "1e-30, 1e10"})
    void anyRangeIsCoveredAndHasAReadableNumberOfLabels(double low, double high) {
        LogTicks ticks = LogTicks.over(DoubleStream.of(low, 0, high));

        assertThat(ticks.least()).isBetween(low / 2, low);
        assertThat(ticks.most()).isBetween(high, 2 * high);
        assertThat(ticks.labelled()).hasSizeBetween(3, 8);
    }
}
