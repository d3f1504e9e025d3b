package org.gscsweep.kernel.internal.shape;

import org.gscsweep.kernel.internal.numerics.random.RandomStream;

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

    /** Uniform on the unit sphere, by Marsaglia's method. */
    public static double[] direction(RandomStream random) {
        while (true) {
            double u = 2 * random.nextDouble() - 1;
            double v = 2 * random.nextDouble() - 1;
            double square = u * u + v * v;
            if (square < 1) {
                double root = 2 * Math.sqrt(1 - square);
                return new double[] {u * root, v * root, 1 - 2 * square};
            }
        }
    }
}
