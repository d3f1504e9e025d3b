package org.gscsweep.kernel.internal.sampler.geometry;

import java.io.Serializable;
import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;

/** x′ = x + T(x − p) + s, where 1 + T is a rotation. In this form a small motion has a small rounding error. */
public final class RigidMotion implements Serializable {
    private static final int ORIGIN = 9;
    private static final int SHIFT = 12;

    /** The matrix T row by row, then the pivot p and the shift s, in single precision. */
    public final float[] rounded = new float[15];

    private final double[] values = new double[15];

    public void setShift(double x, double y, double z) {
        Arrays.fill(values, 0);
        values[SHIFT] = x;
        values[SHIFT + 1] = y;
        values[SHIFT + 2] = z;
        round();
    }

    /** Cayley's form, which needs no trigonometry: g lies along the axis, and its length is the tangent of half the angle. */
    public void setTurn(double gx, double gy, double gz, float[] spheres, int anchorAt) {
        double f = 2 / (1 + gx * gx + gy * gy + gz * gz);
        double[] t = values;
        t[0] = -f * (gy * gy + gz * gz);
        t[1] = f * (gx * gy - gz);
        t[2] = f * (gx * gz + gy);
        t[3] = f * (gx * gy + gz);
        t[4] = -f * (gx * gx + gz * gz);
        t[5] = f * (gy * gz - gx);
        t[6] = f * (gx * gz - gy);
        t[7] = f * (gy * gz + gx);
        t[8] = -f * (gx * gx + gy * gy);
        for (int axis = 0; axis < 3; axis++) {
            t[ORIGIN + axis] = spheres[anchorAt + axis * LaneGroup.LANES];
            t[SHIFT + axis] = 0;
        }
        round();
    }

    public void set(RigidMotion other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        System.arraycopy(other.rounded, 0, rounded, 0, rounded.length);
    }

    /** Becomes this motion followed by another. */
    public void append(RigidMotion later) {
        double[] l = later.values;
        for (int column = 0; column < 3; column++) {
            double x = values[column] + (column == 0 ? 1 : 0);
            double y = values[3 + column] + (column == 1 ? 1 : 0);
            double z = values[6 + column] + (column == 2 ? 1 : 0);
            for (int row = 0; row < 3; row++) {
                values[3 * row + column] += l[3 * row] * x + l[3 * row + 1] * y + l[3 * row + 2] * z;
            }
        }
        double x = values[ORIGIN] + values[SHIFT];
        double y = values[ORIGIN + 1] + values[SHIFT + 1];
        double z = values[ORIGIN + 2] + values[SHIFT + 2];
        for (int axis = 0; axis < 3; axis++) {
            values[SHIFT + axis] += later.displacement(axis, x, y, z);
        }
        round();
    }

    /** One component of x′ − x. */
    public double displacement(int axis, double x, double y, double z) {
        double[] t = values;
        return t[3 * axis] * (x - t[ORIGIN])
                + t[3 * axis + 1] * (y - t[ORIGIN + 1])
                + t[3 * axis + 2] * (z - t[ORIGIN + 2])
                + t[SHIFT + axis];
    }

    private void round() {
        for (int k = 0; k < values.length; k++) {
            rounded[k] = (float) values[k];
        }
    }
}
