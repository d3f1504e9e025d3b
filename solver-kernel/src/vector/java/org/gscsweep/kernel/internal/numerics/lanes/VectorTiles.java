package org.gscsweep.kernel.internal.numerics.lanes;

import static org.gscsweep.kernel.internal.numerics.lanes.PortableTiles.FARTHEST;
import static org.gscsweep.kernel.internal.numerics.lanes.PortableTiles.SHRINK;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** On the Vector API, under the same rules as {@link VectorLanes}. */
final class VectorTiles implements Tiles {
    // Two widths of float in one JVM would spoil the JIT's profiles, and it would box the sampler's vectors for good.
    private static final VectorSpecies<Float> SPECIES = VectorLanes.SPECIES;
    private static final int STEP = SPECIES.length();
    private static final int ROWS_AT_ONCE = 4;

    @Override
    public void addProduct(int rows, int inner, int columns, View a, View b, float[] out, int at) {
        for (int column = 0; column < columns; column += 2 * STEP) {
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
        FloatVector firstNear = FloatVector.fromArray(SPECIES, out, at);
        FloatVector firstFar = FloatVector.fromArray(SPECIES, out, at + STEP);
        FloatVector secondNear = FloatVector.fromArray(SPECIES, out, at + columns);
        FloatVector secondFar = FloatVector.fromArray(SPECIES, out, at + columns + STEP);
        FloatVector thirdNear = FloatVector.fromArray(SPECIES, out, at + 2 * columns);
        FloatVector thirdFar = FloatVector.fromArray(SPECIES, out, at + 2 * columns + STEP);
        FloatVector fourthNear = FloatVector.fromArray(SPECIES, out, at + 3 * columns);
        FloatVector fourthFar = FloatVector.fromArray(SPECIES, out, at + 3 * columns + STEP);
        for (int k = 0; k < inner; k++, ofLeft += across, ofRight += step) {
            FloatVector near = FloatVector.fromArray(SPECIES, right, ofRight);
            FloatVector far = FloatVector.fromArray(SPECIES, right, ofRight + STEP);
            FloatVector first = FloatVector.broadcast(SPECIES, left[ofLeft]);
            firstNear = firstNear.add(near.mul(first));
            firstFar = firstFar.add(far.mul(first));
            FloatVector second = FloatVector.broadcast(SPECIES, left[ofLeft + down]);
            secondNear = secondNear.add(near.mul(second));
            secondFar = secondFar.add(far.mul(second));
            FloatVector third = FloatVector.broadcast(SPECIES, left[ofLeft + 2 * down]);
            thirdNear = thirdNear.add(near.mul(third));
            thirdFar = thirdFar.add(far.mul(third));
            FloatVector fourth = FloatVector.broadcast(SPECIES, left[ofLeft + 3 * down]);
            fourthNear = fourthNear.add(near.mul(fourth));
            fourthFar = fourthFar.add(far.mul(fourth));
        }
        firstNear.intoArray(out, at);
        firstFar.intoArray(out, at + STEP);
        secondNear.intoArray(out, at + columns);
        secondFar.intoArray(out, at + columns + STEP);
        thirdNear.intoArray(out, at + 2 * columns);
        thirdFar.intoArray(out, at + 2 * columns + STEP);
        fourthNear.intoArray(out, at + 3 * columns);
        fourthFar.intoArray(out, at + 3 * columns + STEP);
    }

    private static void addRow(int inner, View a, int row, View b, int column, float[] out, int at) {
        FloatVector near = FloatVector.fromArray(SPECIES, out, at);
        FloatVector far = FloatVector.fromArray(SPECIES, out, at + STEP);
        for (int k = 0; k < inner; k++) {
            FloatVector factor =
                    FloatVector.broadcast(SPECIES, a.values()[a.start() + row * a.rowStep() + k * a.columnStep()]);
            int ofRight = b.start() + column + k * b.rowStep();
            near = near.add(FloatVector.fromArray(SPECIES, b.values(), ofRight).mul(factor));
            far = far.add(
                    FloatVector.fromArray(SPECIES, b.values(), ofRight + STEP).mul(factor));
        }
        near.intoArray(out, at);
        far.intoArray(out, at + STEP);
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
