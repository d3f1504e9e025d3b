package org.gscsweep.driver.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Guinier size and the interpolated form factor, on shapes whose scattering is known. */
class CurveShapesTest {
    private static double sphere(double qRg) {
        double x = qRg * Math.sqrt(5.0 / 3);
        return x == 0 ? 1 : Math.pow(3 * (Math.sin(x) - x * Math.cos(x)) / (x * x * x), 2);
    }

    private static double coil(double qRg) {
        double x = qRg * qRg;
        return x < 1e-6 ? 1 : 2 * (Math.expm1(-x) + x) / (x * x);
    }

    // Guinier's law to qRg = 1.1 makes a sphere 1% too large, and a coil 4% too small.
    @ParameterizedTest
    @CsvSource({
        "true, 0, 0.02, 0",
        "true, 0.01, 1e-6, 0",
        "true, 0.01, 1e-5, 0.002",
        "false, 0.01, 1e-6, 0",
        "false, 0, 0.01, 0.01"
    })
    void theGuinierSizeDoesNotDependOnHowTheErrorsRun(
            boolean isSphere, double relative, double absolute, double background) {
        Random noise = new Random(1);
        List<Sample> curve = IntStream.rangeClosed(5, 600)
                .mapToObj(k -> {
                    double q = 0.005 * k;
                    double exact = background + (isSphere ? sphere(3 * q) : coil(3 * q));
                    double error = absolute + relative * exact;
                    return new Sample(q, exact + error * noise.nextGaussian(), error);
                })
                .toList();

        assertThat(Guinier.of(curve).radius()).isCloseTo(isSphere ? 3.03 : 2.88, withinPercentage(4));
        assertThat(Guinier.of(curve).isGuiniers()).isTrue();
        assertThat(Guinier.of(curve.subList(100, 300)).isGuiniers()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 5, 250, 5000})
    void theFormFactorHoldsAtAnySize(double largest) {
        // A coil, and a blurred sphere with its ripples.
        for (DoubleUnaryOperator shape : List.<DoubleUnaryOperator>of(
                CurveShapesTest::coil, x -> sphere(x) * Math.exp(-x * x / 100) + 0.05 * coil(x))) {
            FormFactorCurve curve = new FormFactorCurve(
                    q -> Arrays.stream(q)
                            .map(each -> shape.applyAsDouble(7 * each))
                            .toArray(),
                    7,
                    largest / 7);

            for (double x = largest; x > largest / 1e4; x /= 1.01) {
                assertThat(curve.value(x / 7))
                        .as("qRg = " + x)
                        .isCloseTo(shape.applyAsDouble(x), withinPercentage(0.1));
            }
        }
    }
}
