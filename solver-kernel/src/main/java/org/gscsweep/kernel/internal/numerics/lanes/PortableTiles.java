package org.gscsweep.kernel.internal.numerics.lanes;

/** In plain Java. */
final class PortableTiles implements Tiles {
    /** exp(y) is the 64th power of the series for y/64, since vectors have no exponential that gives Java's own bits. */
    static final int SQUARINGS = 6;

    static final float SHRINK = 1f / (1 << SQUARINGS);
    // The logistic function is within 1e-7 of its limits beyond an argument of 16.
    static final float FARTHEST = 16 * SHRINK;

    @Override
    public void addProduct(int rows, int inner, int columns, View a, View b, float[] out, int at) {
        float[] right = b.values();
        for (int row = 0; row < rows; row++) {
            int to = at + row * columns;
            for (int k = 0; k < inner; k++) {
                float factor = a.values()[a.start() + row * a.rowStep() + k * a.columnStep()];
                int from = b.start() + k * b.rowStep();
                for (int column = 0; column < columns; column++) {
                    out[to + column] += right[from + column] * factor;
                }
            }
        }
    }

    @Override
    public void logistic(float[] x, float steepness, float[] out) {
        for (int k = 0; k < x.length; k++) {
            float y = Math.min(Math.max(x[k] * (-steepness * SHRINK), -FARTHEST), FARTHEST);
            float power = (((y * (1f / 24) + 1f / 6) * y + 0.5f) * y + 1) * y + 1;
            for (int times = 0; times < SQUARINGS; times++) {
                power *= power;
            }
            out[k] = 1 / (power + 1);
        }
    }
}
