package org.gscsweep.kernel.internal.gaussian;

import java.util.Arrays;
import java.util.Random;

/** Conformations of the Gaussian with given distances, from the Cholesky factor of its covariance about monomer 0. */
public final class GaussianDraws {
    private final double[][] factor;
    // Its Gaussian numbers are specified, and so the same on every JDK.
    private final Random random;

    public GaussianDraws(int monomers, PairLayout.PairFunction squaredDistance, long seed) {
        random = new Random(seed);
        factor = new double[monomers][];
        factor[0] = new double[0];
        for (int i = 1; i < monomers; i++) {
            factor[i] = new double[i];
            for (int j = 1; j <= i; j++) {
                double rest = (squaredDistance.of(0, i) + squaredDistance.of(0, j) - squaredDistance.of(i, j)) / 6;
                for (int k = 0; k < j - 1; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                factor[i][j - 1] = j == i ? Math.sqrt(rest) : rest / factor[j][j - 1];
            }
        }
    }

    public double[][] next() {
        double[][] positions = new double[factor.length][3];
        double[] noise = new double[factor.length];
        for (int axis = 0; axis < 3; axis++) {
            Arrays.setAll(noise, k -> random.nextGaussian());
            for (int i = 1; i < factor.length; i++) {
                for (int k = 0; k < i; k++) {
                    positions[i][axis] += factor[i][k] * noise[k];
                }
            }
        }
        return positions;
    }
}
