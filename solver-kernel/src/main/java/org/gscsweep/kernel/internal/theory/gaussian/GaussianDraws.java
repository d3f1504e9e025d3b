package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;

/** Conformations of the Gaussian with given distances, from the Cholesky factor of its covariance about monomer 0. */
final class GaussianDraws {
    private final int monomers;
    private final double[] factor;

    GaussianDraws(
            int monomers,
            PairLayout.PairFunction squaredDistance,
            Supplier<DenseAlgebra> opener,
            Runnable cancelCheck) {

        this.monomers = monomers;

        double[] toFirst = IntStream.range(0, monomers)
                .mapToDouble(i -> squaredDistance.of(0, i))
                .toArray();
        factor = new double[Packed.size(monomers - 1)];
        for (int i = 1; i < monomers; i++) {
            cancelCheck.run();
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

    /** One coordinate of each monomer. */
    double[] draw(Random random) {
        double[] noise =
                DoubleStream.generate(random::nextGaussian).limit(monomers).toArray();
        double[] positions = new double[monomers];
        for (int i = 1, entry = 0; i < monomers; i++) {
            double sum = 0;
            for (int k = 0; k < i; k++) {
                sum += factor[entry++] * noise[k];
            }
            positions[i] = sum;
        }
        return positions;
    }
}
