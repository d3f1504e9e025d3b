package org.gscsweep.kernel.internal.shape;

/** Conformations, as a row of x, y and z for each monomer. */
public final class Frames {
    private Frames() {}

    /** Moves the mean position to the origin, in place. */
    public static double[][] centred(double[][] positions) {
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (double[] position : positions) {
                sum += position[axis];
            }
            for (double[] position : positions) {
                position[axis] -= sum / positions.length;
            }
        }
        return positions;
    }
}
