package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;

/**
 * The density w(R) ∝ (1 + R²/a²)⁻³ from which two molecules' centres are drawn apart. Its tail is that of the attraction.
 *
 * @param reach a
 */
record Tether(double reach) implements Serializable {
    // In a. What lies beyond is below a thousandth of the tails' share, and single precision would suffer there.
    private static final double FARTHEST = 12;

    /** The density, scaled to be 1 where the centres coincide. */
    double weight(double squaredDistance) {
        double ratio = 1 + squaredDistance / (reach * reach);
        return ratio > 1 + FARTHEST * FARTHEST ? 0 : 1 / (ratio * ratio * ratio);
    }

    /** The integral of the weight. */
    double volume() {
        double square = FARTHEST * FARTHEST;
        return Math.PI
                / 2
                * reach
                * reach
                * reach
                * (StrictMath.atan(FARTHEST) + FARTHEST * (square - 1) / ((1 + square) * (1 + square)));
    }

    /** Draws a separation. A Gaussian vector divided by the length of another has just this density. */
    double[] draw(RandomStream random) {
        while (true) {
            double[] apart = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
            Vectors.scale(
                    reach
                            / Vectors.norm(
                                    new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()}),
                    apart,
                    apart);
            if (weight(Vectors.dot(apart, apart)) > 0) {
                return apart;
            }
        }
    }
}
