package org.gscsweep.driver.figures.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.analysis.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulerTest {
    @ParameterizedTest
    @CsvSource({
        "true, 100, 3e6",
        "true, 1e-6, 1",
        "true, 0.001, 1000",
        "false, 0, 4e5",
        "false, -3e-4, 1e-4",
        "false, 0, 5e-5"
    })
    void anAxisWritesAllItsTicksInOneStyle(boolean logarithmic, double low, double high) {
        Ruler ruler = Ruler.over(new Figure.Axis("", logarithmic), DoubleStream.of(low, high), 8);
        List<String> labels = ruler.ticks().values().stream()
                .filter(label -> !label.isEmpty() && !label.equals("0"))
                .toList();

        assertThat(labels).hasSizeGreaterThan(2).doesNotHaveDuplicates();
        assertThat(labels.stream().map(label -> label.contains("e")).distinct()).hasSize(1);
    }

    @Test
    void anAxisHoldsBothErrorsOfEveryPoint() {
        Figure.Curves curves = new Figure.Curves(
                "",
                List.of(new Figure.Series(
                        "", Figure.Style.LINE, List.of(new Sample(0, 10, 1, 4), new Sample(1, 20, 3)))),
                false);
        Ruler up = curves.up(new Figure("", "", Figure.Axis.linear(""), Figure.Axis.linear(""), List.of(curves)), 5);

        assertThat(up.least()).isBetween(5.0, 6.0);
        assertThat(up.most()).isBetween(23.0, 24.0);
    }
}
