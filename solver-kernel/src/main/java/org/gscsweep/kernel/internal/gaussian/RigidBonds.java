package org.gscsweep.kernel.internal.gaussian;

import java.util.Arrays;
import org.gscsweep.kernel.internal.algebra.Packed;
import org.gscsweep.kernel.internal.algebra.Vectors;

/**
 * Inverts I + α V Vᵀ by Woodbury's formula, where column b of V is the unit step that stretches bond b of a chain.
 * Bonds soon forget each other, so each column keeps only the last few entries of its row of the covariance's factor.
 */
final class RigidBonds implements Preconditioner {
    private static final int BAND = 10;
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Entry [b][k] of these is for bonds b and b − k. */
    private final double[][] rows;

    private final double[][] cholesky;
    private final double[] amounts;

    RigidBonds(int bonds, double[] factor, double relativeRigidity) {
        rows = new double[bonds][];
        cholesky = new double[bonds][];
        amounts = new double[bonds];
        for (int b = 0; b < bonds; b++) {
            rows[b] = unitRow(factor, b);
            cholesky[b] = new double[rows[b].length];
            for (int k = rows[b].length - 1; k >= 0; k--) {
                double overlap = 0;
                double earlier = 0;
                for (int m = k; m < rows[b].length; m++) {
                    overlap += rows[b][m] * rows[b - k][m - k];
                    earlier += m > k ? cholesky[b][m] * cholesky[b - k][m - k] : 0;
                }
                cholesky[b][k] = k == 0
                        ? Math.sqrt(1 / relativeRigidity + 1 - earlier)
                        : (overlap * overlap - earlier) / cholesky[b - k][0];
            }
        }
    }

    private static double[] unitRow(double[] factor, int bond) {
        double[] row = new double[Math.min(BAND, bond + 1)];
        Arrays.setAll(row, k -> factor[Packed.index(bond, bond - k)]);
        Vectors.scale(1 / Vectors.norm(row), row, row);
        return row;
    }

    @Override
    public double correct(double[] residual) {
        for (int b = 0; b < rows.length; b++) {
            double sum = 0;
            for (int j = 0; j < rows[b].length; j++) {
                for (int k = j; k < rows[b].length; k++) {
                    sum += entry(b, j, k) * residual[Packed.index(b - j, b - k)];
                }
                sum -= j > 0 ? cholesky[b][j] * amounts[b - j] : 0;
            }
            amounts[b] = sum / cholesky[b][0];
        }
        double product = -Vectors.dot(amounts, amounts);
        for (int b = rows.length - 1; b >= 0; b--) {
            amounts[b] /= cholesky[b][0];
            for (int k = 1; k < rows[b].length; k++) {
                amounts[b - k] -= cholesky[b][k] * amounts[b];
            }
        }
        return product;
    }

    @Override
    public void addCorrection(double factor, double[] step) {
        for (int b = 0; b < rows.length; b++) {
            for (int j = 0; j < rows[b].length; j++) {
                for (int k = j; k < rows[b].length; k++) {
                    step[Packed.index(b - j, b - k)] -= factor * amounts[b] * entry(b, j, k);
                }
            }
        }
    }

    private double entry(int bond, int j, int k) {
        return (j == k ? 1 : ROOT_TWO) * rows[bond][j] * rows[bond][k];
    }
}
