package org.gscsweep.kernel.internal.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both back ends against the textbook loops, at sizes on either side of the panel edges. */
class DenseAlgebraTest {
    @BeforeAll
    static void loadOpenBlas() {
        assertThat(OpenBlasLibrary.problem()).isEmpty();
    }

    static Stream<Arguments> cases() {
        return Stream.<Supplier<DenseAlgebra>>of(EjmlAlgebra::new, OpenBlasAlgebra::new)
                .flatMap(algebra -> IntStream.of(1, 2, 13, 56, 97, 207, 290).mapToObj(n -> Arguments.of(algebra, n)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void products(Supplier<DenseAlgebra> backEnd, int n) {
        double[] l = randomTriangle(n, 1);
        double[] s = randomTriangle(n, 2);
        double[][] lower = unpack(n, l, 0);
        double[][] symmetric = unpack(n, s, 1);
        double[] out = new double[l.length];
        try (DenseAlgebra algebra = backEnd.get()) {
            algebra.multiply(n, l, s, out);
            assertLowerEquals(out, times(lower, unpack(n, s, 0)), 1e-13);
            algebra.gram(n, l, out);
            assertLowerEquals(out, times(lower, transpose(lower)), 1e-13);
            algebra.transform(
                    n,
                    Stream.of(transpose(lower)).flatMapToDouble(Arrays::stream).toArray(),
                    s,
                    out);
            assertLowerEquals(
                    out, times(times(transpose(lower), symmetric), lower), 2 * Math.sqrt(n + 10) * Math.ulp(8f));
            algebra.anticommutator(n, s, l, out);
            double[][] both = times(symmetric, unpack(n, l, 1));
            double[][] reversed = transpose(both);
            for (int i = 0; i < n; i++) {
                Vectors.addScaled(1, reversed[i], both[i]);
            }
            assertLowerEquals(out, both, 1e-13);
            for (Precision precision : Precision.values()) {
                // Rounding errors of n terms add at random, in entries of about 2³.
                double tolerance =
                        2 * Math.sqrt(n + 10) * (precision == Precision.DOUBLE ? Math.ulp(8.0) : Math.ulp(8f));
                algebra.congruence(n, l, s, out, precision);
                assertLowerEquals(out, times(times(lower, symmetric), transpose(lower)), tolerance);
                algebra.transposedCongruence(n, l, s, out, precision);
                assertLowerEquals(out, times(times(transpose(lower), symmetric), lower), tolerance);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"256, 0.3", "257, 0.3", "290, 0", "351, 1"})
    void aFactorThatIsSmoothFarFromItsDiagonalIsCompressed(int n, double reach) {
        double[] l = randomTriangle(n, 4);
        double[] ofRow = new RandomStream(5).doubles(n, 0.5, 1.5).toArray();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double near = reach > 0 && i - j < 4 ? l[Packed.index(i, j)] : 0;
                l[Packed.index(i, j)] = near + reach * ofRow[i] * ofRow[j] / Math.pow(i - j, 0.8);
            }
        }
        double[][] lower = unpack(n, l, 0);
        double[] s = new RandomStream(6).doubles(l.length, -1, 1).toArray();
        double[][] symmetric = unpack(n, s, 1);
        try (DenseAlgebra algebra = new OpenBlasAlgebra()) {
            RoughFactor rough = algebra.compress(n, l).orElseThrow();
            // Other products use the same memory in between.
            algebra.gram(n, l, new double[l.length]);
            double[] forward = s.clone();
            rough.congruence(forward);
            rough.transposedCongruence(s);

            // Entries are of 4 and more, so this is three digits.
            assertLowerEquals(forward, times(times(lower, symmetric), transpose(lower)), 0.01);
            assertLowerEquals(s, times(times(transpose(lower), symmetric), lower), 0.01);
        }
    }

    @Test
    void aRandomFactorIsNotCompressed() {
        try (DenseAlgebra algebra = new OpenBlasAlgebra()) {
            assertThat(algebra.compress(300, randomTriangle(300, 7))).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void factorAndInverse(Supplier<DenseAlgebra> backEnd, int n) {
        double[] l = randomTriangle(n, 3);
        double[][] lower = unpack(n, l, 0);
        double[] matrix = new double[l.length];
        try (DenseAlgebra algebra = backEnd.get()) {
            algebra.gram(n, l, matrix);
            assertThat(algebra.cholesky(n, matrix)).isEqualTo(Definiteness.POSITIVE);
            assertLowerEquals(matrix, lower, 1e-13);

            algebra.invert(n, matrix);
            assertLowerEquals(l, times(times(lower, unpack(n, matrix, 0)), lower), 1e-13);

            algebra.gram(n, l, matrix);
            matrix[matrix.length - 1] = -1;
            assertThat(algebra.cholesky(n, matrix)).isEqualTo(Definiteness.NOT_POSITIVE);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 64, 150, 211, 225, 256, 422, 1009, 1042})
    void cosineTransformEqualsItsSum(int n) {
        double[] values = new RandomStream(n).doubles(n / 2 + 1).toArray();
        double[] transformed = values.clone();

        new CosineTransform(n).apply(transformed);

        for (int q = 0; q < values.length; q++) {
            double sum = 0;
            for (int k = 0; k < values.length; k++) {
                sum += values[k] * Math.cos(2 * Math.PI * (q * k % n) / n);
            }
            assertThat(transformed[q]).isCloseTo(sum, within(1e-11));
        }
    }

    private static double[] randomTriangle(int n, int seed) {
        double spread = 1 / Math.sqrt(n);
        double[] packed =
                new RandomStream(seed).doubles(Packed.size(n), -spread, spread).toArray();
        for (int i = 0; i < n; i++) {
            packed[Packed.index(i, i)] += 2;
        }
        return packed;
    }

    private static double[][] unpack(int n, double[] packed, double mirror) {
        double[][] full = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                full[j][i] = mirror * packed[Packed.index(i, j)];
                full[i][j] = packed[Packed.index(i, j)];
            }
        }
        return full;
    }

    private static double[][] transpose(double[][] a) {
        return IntStream.range(0, a.length)
                .mapToObj(j -> Stream.of(a).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < a.length; k++) {
                for (int j = 0; j < a.length; j++) {
                    product[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return product;
    }

    private static void assertLowerEquals(double[] packed, double[][] expected, double tolerance) {
        double worst = 0;
        for (int i = 0; i < expected.length; i++) {
            for (int j = 0; j <= i; j++) {
                worst = Math.max(worst, Math.abs(packed[Packed.index(i, j)] - expected[i][j]));
            }
        }
        assertThat(worst).isLessThan(tolerance);
    }
}
