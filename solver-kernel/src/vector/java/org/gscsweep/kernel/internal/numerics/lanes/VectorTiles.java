package org.gscsweep.kernel.internal.numerics.lanes;

import static org.gscsweep.kernel.internal.numerics.lanes.PortableTiles.FARTHEST;
import static org.gscsweep.kernel.internal.numerics.lanes.PortableTiles.SHRINK;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** On the Vector API, under the same rules as {@link VectorLanes}. */
final class VectorTiles implements Tiles {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() < WIDTH ? FloatVector.SPECIES_PREFERRED : FloatVector.SPECIES_512;
    private static final int STEP = SPECIES.length();
    private static final int ROWS_AT_ONCE = 4;

    @Override
    public void addProduct(int rows, int inner, int columns, View a, View b, float[] out, int at) {
        for (int column = 0; column < columns; column += STEP) {
            int row = 0;
            for (; row + ROWS_AT_ONCE <= rows; row += ROWS_AT_ONCE) {
                addFourRows(inner, a, row, b, column, out, at + row * columns + column, columns);
            }
            for (; row < rows; row++) {
                addRow(inner, a, row, b, column, out, at + row * columns + column);
            }
        }
    }

    private static void addFourRows(int inner, View a, int row, View b, int column, float[] out, int at, int columns) {
        float[] left = a.values();
        float[] right = b.values();
        int down = a.rowStep();
        int across = a.columnStep();
        int step = b.rowStep();
        int ofLeft = a.start() + row * down;
        int ofRight = b.start() + column;
        FloatVector first = FloatVector.fromArray(SPECIES, out, at);
        FloatVector second = FloatVector.fromArray(SPECIES, out, at + columns);
        FloatVector third = FloatVector.fromArray(SPECIES, out, at + 2 * columns);
        FloatVector fourth = FloatVector.fromArray(SPECIES, out, at + 3 * columns);
        for (int k = 0; k < inner; k++, ofLeft += across, ofRight += step) {
            FloatVector shared = FloatVector.fromArray(SPECIES, right, ofRight);
            first = first.add(shared.mul(left[ofLeft]));
            second = second.add(shared.mul(left[ofLeft + down]));
            third = third.add(shared.mul(left[ofLeft + 2 * down]));
            fourth = fourth.add(shared.mul(left[ofLeft + 3 * down]));
        }
        first.intoArray(out, at);
        second.intoArray(out, at + columns);
        third.intoArray(out, at + 2 * columns);
        fourth.intoArray(out, at + 3 * columns);
    }

    private static void addRow(int inner, View a, int row, View b, int column, float[] out, int at) {
        FloatVector sum = FloatVector.fromArray(SPECIES, out, at);
        for (int k = 0; k < inner; k++) {
            sum = sum.add(FloatVector.fromArray(SPECIES, b.values(), b.start() + column + k * b.rowStep())
                    .mul(a.values()[a.start() + row * a.rowStep() + k * a.columnStep()]));
        }
        sum.intoArray(out, at);
    }

    @Override
    public void logistic(float[] x, float steepness, float[] out) {
        for (int k = 0; k < x.length; k += STEP) {
            FloatVector y = FloatVector.fromArray(SPECIES, x, k)
                    .mul(-steepness * SHRINK)
                    .max(-FARTHEST)
                    .min(FARTHEST);
            FloatVector power = y.mul(1f / 24)
                    .add(1f / 6)
                    .mul(y)
                    .add(0.5f)
                    .mul(y)
                    .add(1f)
                    .mul(y)
                    .add(1f);
            // A loop of the squarings would box the vector.
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            FloatVector.broadcast(SPECIES, 1f).div(power.add(1f)).intoArray(out, k);
        }
    }
}
