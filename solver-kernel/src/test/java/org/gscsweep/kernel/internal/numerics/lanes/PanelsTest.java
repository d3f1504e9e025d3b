package org.gscsweep.kernel.internal.numerics.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PanelsTest {
    private static final int ROOM = 40;

    private static double[] random(int length, long seed) {
        return new Random(seed).doubles(length, -1, 1).toArray();
    }

    static Stream<Arguments> loopsAndSizes() {
        return Stream.of(new PortablePanels(), LaneProvider.fastestPanels())
                .flatMap(loops -> IntStream.of(8, 24, ROOM).mapToObj(used -> Arguments.of(loops, used)));
    }

    @ParameterizedTest
    @MethodSource("loopsAndSizes")
    void eachLoopGivesItsFormulaBitForBit(Panels loops, int used) {
        double[] matrix = random(ROOM * ROOM, 1);
        double[] change = random(ROOM * ROOM, 2);
        double[] u = random(ROOM, 3);
        double[] v = random(ROOM, 4);
        double[] outer = matrix.clone();
        double[] symmetric = matrix.clone();
        double[][] found = new double[3][ROOM];

        loops.addOuter(outer, ROOM, used, u, v);
        loops.addSymmetricOuter(symmetric, ROOM, used, u, v);
        loops.times(matrix, ROOM, used, u, found[0]);
        loops.timesWithChange(matrix, change, ROOM, used, u, v, found[1], found[2]);

        for (int column = 0; column < used; column++) {
            double product = 0;
            double ofChange = 0;
            for (int row = 0; row < used; row++) {
                int at = Panels.index(ROOM, row, column);
                product += matrix[at] * u[row];
                ofChange += matrix[at] * v[row] + change[at] * u[row];
                if (row >= column) {
                    assertThat(outer[at]).isEqualTo(matrix[at] + u[row] * v[column]);
                    assertThat(symmetric[at]).isEqualTo(matrix[at] + (u[row] * v[column] + v[row] * u[column]));
                }
            }
            assertThat(new double[] {found[0][column], found[1][column], found[2][column]})
                    .containsExactly(product, product, ofChange);
        }
    }
}
