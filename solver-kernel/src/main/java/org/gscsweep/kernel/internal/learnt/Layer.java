package org.gscsweep.kernel.internal.learnt;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.lanes.Tiles;

/**
 * A linear map.
 *
 * @param weights a row for each input, and a last one for the constant
 */
record Layer(Matrix weights, Tiles tiles) {
    int outputs() {
        return weights.columns;
    }

    private int inputs() {
        return weights.rows - 1;
    }

    float[] of(float[] x) {
        float[] y = Arrays.copyOfRange(weights.values, inputs() * outputs(), weights.values.length);
        tiles.addProduct(
                1,
                inputs(),
                outputs(),
                new Tiles.View(x, 0, 0, 1),
                new Tiles.View(weights.values, 0, outputs(), 1),
                y,
                0);
        return y;
    }

    /** Maps each column of {@code x}, and keeps as many of the outputs, from {@code first} on, as {@code y} has rows. */
    void ofColumns(Matrix x, int first, Matrix y) {
        for (int row = 0; row < y.rows; row++) {
            Arrays.fill(y.values, row * y.columns, (row + 1) * y.columns, weights.at(inputs(), first + row));
        }
        tiles.addProduct(
                y.rows,
                inputs(),
                y.columns,
                new Tiles.View(weights.values, first, 1, outputs()),
                new Tiles.View(x.values, 0, x.columns, 1),
                y.values,
                0);
    }

    /** The same followed by the smooth ramp y/(1 + exp(−y)). */
    float[] rampOf(float[] x) {
        float[] y = of(x);
        ramp(y, new float[y.length]);
        return y;
    }

    void ramp(float[] values, float[] work) {
        tiles.logistic(values, 1, work);
        for (int k = 0; k < values.length; k++) {
            values[k] *= work[k];
        }
    }
}
