package org.gscsweep.kernel.internal.numerics.lanes;

/** The loops that a small network spends its time in. Both implementations do the same operations in the same order. Stateless. */
public interface Tiles {
    /** Every row of a result has a multiple of this many entries. */
    int WIDTH = 16;

    /** A matrix whose entry (r, c) is at {@code start + r * rowStep + c * columnStep}. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record View(float[] values, int start, int rowStep, int columnStep) {}

    /**
     * Adds A B to the rows that lie one after another in {@code out}, from {@code at} on.
     *
     * @param b must have a column step of 1
     */
    void addProduct(int rows, int inner, int columns, View a, View b, float[] out, int at);

    /** Sets each entry of {@code out} to 1/(1 + exp(−steepness·x)). The two arrays may be one. */
    void logistic(float[] x, float steepness, float[] out);
}
