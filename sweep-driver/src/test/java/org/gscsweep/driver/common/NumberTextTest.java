package org.gscsweep.driver.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "2.26013, 0.04812, 2.260 ± 0.048",
        "-13974.2, 1432, -14000 ± 1400",
        "-6.1e12, 8.2e11, (-6.10 ± 0.82)e12",
        "0.004, 0.0996, 0.00 ± 0.10",
        "2.26513, 0, 2.265",
        "2.26513, NaN, 2.265"
    })
    void aValueEndsWhereItsErrorDoes(double value, double error, String text) {
        assertThat(NumberText.withError(value, error)).isEqualTo(text);
    }
}
