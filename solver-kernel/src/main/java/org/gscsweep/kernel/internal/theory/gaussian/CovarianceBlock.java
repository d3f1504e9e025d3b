package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.NormalModes;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.RoughFactor;

/**
 * One diagonal block of a covariance, which occurs {@code copies} times, held as its Cholesky factor. Its part of a
 * step is a packed triangle scaled by √copies, and by a further √2 off the diagonal.
 */
final class CovarianceBlock {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Where the block reads and writes a symmetric matrix in unwhitened coordinates. */
    final double[] matrix;

    private final int n;
    private final int copies;
    private final int offset;
    private final double diagonalScale;
    private final DenseAlgebra algebra;
    private double[] factor;
    private double[] previous;
    private boolean compressed;
    private Optional<RoughFactor> rough = Optional.empty();

    /** @param offset where its part of a step begins */
    CovarianceBlock(int n, int copies, int offset, DenseAlgebra algebra) {
        this.n = n;
        this.copies = copies;
        this.offset = offset;
        this.algebra = algebra;
        diagonalScale = Math.sqrt(copies);
        matrix = new double[Packed.size(n)];
        factor = new double[matrix.length];
        previous = new double[matrix.length];
    }

    /** Becomes the minimum of tr(matrix·C) − (3/2)·copies·ln det C, if there is one. */
    Definiteness setHarmonic() {
        if (n == 0) {
            return Definiteness.POSITIVE;
        }
        // Factoring in reverse order makes the inverse's factor lower triangular.
        Packed.antiTranspose(n, matrix);
        if (!algebra.cholesky(n, matrix).isPositive()) {
            return Definiteness.NOT_POSITIVE;
        }
        algebra.invert(n, matrix);
        Packed.antiTranspose(n, matrix);
        System.arraycopy(matrix, 0, factor, 0, matrix.length);
        scale(1.5 * copies);
        return Definiteness.POSITIVE;
    }

    /** Becomes the covariance that {@link #matrix} holds, if that is positive definite. */
    Definiteness setCovariance() {
        compressed = false;
        System.arraycopy(matrix, 0, factor, 0, matrix.length);
        return n == 0 ? Definiteness.POSITIVE : algebra.cholesky(n, factor);
    }

    void scale(double covarianceFactor) {
        compressed = false;
        double root = Math.sqrt(covarianceFactor);
        for (int k = 0; k < factor.length; k++) {
            factor[k] *= root;
        }
    }

    /** L ← L M, where M is lower triangular with a positive diagonal and M + Mᵀ = 2I + S to first order. */
    void move(double[] step) {
        if (n == 0) {
            return;
        }
        unflatten(step);
        for (int i = 0; i < n; i++) {
            int diagonal = Packed.index(i, i);
            matrix[diagonal] = Math.exp(matrix[diagonal] / 2);
        }
        algebra.multiply(n, factor, matrix, previous);
        undo();
    }

    void undo() {
        compressed = false;
        double[] other = previous;
        previous = factor;
        factor = other;
    }

    /** Only for the one block of an asymmetric chain. */
    Preconditioner rigidBonds(double relativeRigidity) {
        return new RigidBonds(n, factor, relativeRigidity);
    }

    double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Math.log(factor[Packed.index(i, i)]);
        }
        return 2.0 * copies * sum;
    }

    void writeCovariance() {
        if (n > 0) {
            algebra.gram(n, factor, matrix);
        }
    }

    void writeCovarianceChange(double[] step, Precision precision) {
        if (n > 0) {
            unflatten(step);
            roughFactor(precision)
                    .ifPresentOrElse(
                            l -> l.congruence(matrix), () -> algebra.congruence(n, factor, matrix, matrix, precision));
        }
    }

    /** Whitens the gradient that {@link #matrix} holds, summed over the copies. */
    void readGradient(double[] out, Precision precision) {
        if (n == 0) {
            return;
        }
        roughFactor(precision)
                .ifPresentOrElse(
                        l -> l.transposedCongruence(matrix),
                        () -> algebra.transposedCongruence(n, factor, matrix, matrix, precision));
        flatten(1, out);
    }

    private Optional<RoughFactor> roughFactor(Precision precision) {
        if (precision != Precision.ROUGH) {
            return Optional.empty();
        }
        if (!compressed) {
            rough = algebra.compress(n, factor);
            compressed = true;
        }
        return rough;
    }

    /** Overwrites what {@link #undo} would restore. */
    void applyMobility(CovarianceBlock mobility, double[] step) {
        if (n == 0) {
            return;
        }
        double[] whitened = previous;
        System.arraycopy(factor, 0, whitened, 0, factor.length);
        algebra.invert(n, whitened);
        algebra.multiply(n, whitened, mobility.factor, whitened);
        algebra.gram(n, whitened, whitened);
        unflatten(step);
        algebra.anticommutator(n, matrix, whitened, matrix);
        flatten(copies, step);
    }

    /** What carries a change of the covariance, in {@link #matrix}, through an implicit step of a given duration. */
    DoubleConsumer damping(CovarianceBlock mobility) {
        if (n == 0) {
            return duration -> {};
        }
        double[] inverse = factor.clone();
        algebra.invert(n, inverse);
        algebra.multiply(n, inverse, mobility.factor, matrix);
        algebra.gram(n, matrix, matrix);
        NormalModes modes = NormalModes.of(n, factor, inverse, matrix);
        return duration -> {
            algebra.transform(n, modes.into(), matrix, matrix);
            for (int i = 0, entry = 0; i < n; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix[entry++] /= 1 + duration * (modes.rates()[i] + modes.rates()[j]);
                }
            }
            algebra.transform(n, modes.back(), matrix, matrix);
        };
    }

    /** The inverse of {@link #unflatten} for a multiple of {@code copies}, and its transpose for 1. */
    private void flatten(double multiple, double[] out) {
        double scale = multiple * ROOT_TWO / diagonalScale;
        for (int k = 0; k < matrix.length; k++) {
            out[offset + k] = scale * matrix[k];
        }
        for (int i = 0; i < n; i++) {
            out[offset + Packed.index(i, i)] = multiple * matrix[Packed.index(i, i)] / diagonalScale;
        }
    }

    void addIdentity(double multiple, double[] step) {
        for (int i = 0; i < n; i++) {
            step[offset + Packed.index(i, i)] += multiple * diagonalScale;
        }
    }

    double largestEntry(double[] step) {
        unflatten(step);
        double largest = 0;
        for (double entry : matrix) {
            // Written so that a NaN wins; Math.max is slow in a reduction.
            if (!(Math.abs(entry) <= largest) && !Double.isNaN(largest)) {
                largest = Math.abs(entry);
            }
        }
        return largest;
    }

    private void unflatten(double[] step) {
        double scale = 1 / (ROOT_TWO * diagonalScale);
        for (int k = 0; k < matrix.length; k++) {
            matrix[k] = scale * step[offset + k];
        }
        for (int i = 0; i < n; i++) {
            matrix[Packed.index(i, i)] = step[offset + Packed.index(i, i)] / diagonalScale;
        }
    }
}
