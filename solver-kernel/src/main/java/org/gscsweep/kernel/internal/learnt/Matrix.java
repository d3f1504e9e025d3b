package org.gscsweep.kernel.internal.learnt;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Floats, row by row. A file of weights or of examples is a series of these, as lab/learn/matrices.py has them too. */
public final class Matrix {
    final int rows;
    final int columns;
    final float[] values;

    Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        values = new float[rows * columns];
    }

    public static Matrix row(double... values) {
        Matrix row = new Matrix(1, values.length);
        for (int k = 0; k < values.length; k++) {
            row.values[k] = (float) values[k];
        }
        return row;
    }

    public static Matrix of(int rows, double... values) {
        Matrix matrix = new Matrix(rows, rows == 0 ? 0 : values.length / rows);
        System.arraycopy(row(values).values, 0, matrix.values, 0, values.length);
        return matrix;
    }

    public static Matrix read(DataInput in) throws IOException {
        Matrix matrix = new Matrix(in.readInt(), in.readInt());
        byte[] bytes = new byte[Float.BYTES * matrix.values.length];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asFloatBuffer().get(matrix.values);
        return matrix;
    }

    public void write(DataOutput out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
        bytes.asFloatBuffer().put(values);
        out.writeInt(rows);
        out.writeInt(columns);
        out.write(bytes.array());
    }

    public float at(int row, int column) {
        return values[row * columns + column];
    }

    public int rows() {
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && rows == matrix.rows && Arrays.equals(values, matrix.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
