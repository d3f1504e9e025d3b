package org.gscsweep.driver.figures.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gscsweep.driver.analysis.Sample;
import org.junit.jupiter.api.Test;

class FigureTest {
    @Test
    void aBandAsWideAsItsValueStaysOnALogarithmicAxis() {
        Sample doubtful = new Sample(0, 100, Double.NaN, 100);

        assertThat(new Figure.Axis("", true).edge(doubtful, -1)).isCloseTo(36.79, within(0.01));
        assertThat(new Figure.Axis("", false).edge(doubtful, 1)).isEqualTo(200);
    }
}
