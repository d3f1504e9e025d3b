package org.gscsweep.kernel.internal.gaussian;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.algebra.Packed;

/** Conformations of the Gaussian with given distances, from the Cholesky factor of its covariance about monomer 0. */
public final class GaussianDraws {
    private final int monomers;
    private final double[] factor;
    private final Runnable checkpoint;
    // Its Gaussian numbers are specified, and so the same on every JDK.
    private final Random random;

    public GaussianDraws(
            int monomers,
            PairLayout.PairFunction squaredDistance,
            long seed,
            Supplier<DenseAlgebra> opener,
            Runnable checkpoint) {
        this.monomers = monomers;
        this.checkpoint = checkpoint;
        random = new Random(seed);
        double[] toFirst = IntStream.range(0, monomers)
                .mapToDouble(i -> squaredDistance.of(0, i))
                .toArray();
        factor = new double[Packed.size(monomers - 1)];
        for (int i = 1; i < monomers; i++) {
            checkpoint.run();
            for (int j = 1; j <= i; j++) {
                factor[Packed.index(i - 1, j - 1)] = (toFirst[i] + toFirst[j] - squaredDistance.of(i, j)) / 6;
            }
        }
        try (DenseAlgebra algebra = opener.get()) {
            if (!algebra.cholesky(monomers - 1, factor).isPositive()) {
                throw new ArithmeticException("the state is too ill-conditioned to draw conformations from");
            }
        }
    }

    public double[][] next() {
        checkpoint.run();
        double[] x = noise();
        double[] y = noise();
        double[] z = noise();
        double[][] positions = new double[monomers][];
        positions[0] = new double[3];
        for (int i = 1, entry = 0; i < monomers; i++) {
            double sumX = 0;
            double sumY = 0;
            double sumZ = 0;
            for (int k = 0; k < i; k++, entry++) {
                sumX += factor[entry] * x[k];
                sumY += factor[entry] * y[k];
                sumZ += factor[entry] * z[k];
            }
            positions[i] = new double[] {sumX, sumY, sumZ};
        }
        return positions;
    }

    private double[] noise() {
        return DoubleStream.generate(random::nextGaussian).limit(monomers).toArray();
    }
}
