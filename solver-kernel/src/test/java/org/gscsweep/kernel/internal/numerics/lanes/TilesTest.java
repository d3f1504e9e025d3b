package org.gscsweep.kernel.internal.numerics.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TilesTest {
    private final Random random = new Random(1);

    private float[] drawn(int count, double scale) {
        float[] values = new float[count];
        for (int k = 0; k < count; k++) {
            values[k] = (float) (scale * random.nextGaussian());
        }
        return values;
    }

    @Test
    void theVectorLoopsGiveThePortableProductWhichIsTheRightOne() {
        float[] left = drawn(7 * 11, 1);
        float[] right = drawn(32 + 11, 1);
        Tiles.View transposed = new Tiles.View(left, 0, 1, 7);
        Tiles.View sliding = new Tiles.View(right, 10, -1, 1);
        float[] portable = new float[5 + 7 * 32];
        float[] fastest = new float[portable.length];

        LaneProvider.portableTiles().addProduct(7, 11, 32, transposed, sliding, portable, 5);
        LaneProvider.fastestTiles().addProduct(7, 11, 32, transposed, sliding, fastest, 5);

        assertThat(LaneProvider.problem()).isEmpty();
        assertThat(fastest).isEqualTo(portable);
        assertThat(IntStream.range(0, 7 * 32))
                .allSatisfy(at -> assertThat((double) portable[5 + at])
                        .isCloseTo(
                                IntStream.range(0, 11)
                                        .mapToDouble(k -> left[7 * k + at / 32] * right[10 - k + at % 32])
                                        .sum(),
                                within(1e-5)));
    }

    @Test
    void theVectorLoopsGiveThePortableLogisticFunctionWhichIsTheRightOne() {
        float[] x = drawn(1024, 5);
        float[] portable = new float[x.length];
        float[] fastest = new float[x.length];

        LaneProvider.portableTiles().logistic(x, 2, portable);
        LaneProvider.fastestTiles().logistic(x, 2, fastest);

        assertThat(fastest).isEqualTo(portable);
        assertThat(IntStream.range(0, x.length))
                .allSatisfy(k ->
                        assertThat((double) portable[k]).isCloseTo(1 / (1 + Math.exp(-2.0 * x[k])), within(3e-6)));
    }
}
