package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;

/**
 * Inverts I + α V Vᵀ by Woodbury's formula, where column b of V is the unit step that stretches bond b of a chain.
 * Bonds soon forget each other, so each column keeps only the last few entries of its row of the covariance's factor.
 */
final class RigidBonds implements Preconditioner {
    private static final int BAND = 10;
    private static final double ROOT_TWO = Math.sqrt(2);

    private final double[][] columns;

    /** Entry [b][k] is for bonds b and b − k. */
    private final double[][] cholesky;

    private final double[] amounts;

    RigidBonds(int bonds, double[] factor, double relativeRigidity) {
        double[][] rows = new double[bonds][];
        columns = new double[bonds][];
        cholesky = new double[bonds][];
        amounts = new double[bonds];
        for (int b = 0; b < bonds; b++) {
            rows[b] = unitRow(factor, b);
            columns[b] = column(rows[b]);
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

    /** Row by row of its triangle, each in the order of a packed step. */
    private static double[] column(double[] row) {
        double[] entries = new double[Packed.size(row.length)];
        for (int j = 0, next = 0; j < row.length; j++) {
            for (int k = row.length - 1; k >= j; k--) {
                entries[next++] = (j == k ? 1 : ROOT_TWO) * row[j] * row[k];
            }
        }
        return entries;
    }

    @Override
    public double correct(double[] residual) {
        for (int b = 0; b < columns.length; b++) {
            double[] column = columns[b];
            int band = cholesky[b].length;
            double sum = 0;
            for (int j = 0, next = 0; j < band; next += band - j++) {
                int start = Packed.index(b - j, b - band + 1);
                double ofRow = j > 0 ? -cholesky[b][j] * amounts[b - j] : 0;
                for (int k = 0; k < band - j; k++) {
                    ofRow += column[next + k] * residual[start + k];
                }
                sum += ofRow;
            }
            amounts[b] = sum / cholesky[b][0];
        }
        double product = -Vectors.dot(amounts, amounts);
        for (int b = columns.length - 1; b >= 0; b--) {
            amounts[b] /= cholesky[b][0];
            for (int k = 1; k < cholesky[b].length; k++) {
                amounts[b - k] -= cholesky[b][k] * amounts[b];
            }
        }
        return product;
    }

    @Override
    public void addCorrection(double factor, double[] step) {
        for (int b = 0; b < columns.length; b++) {
            double[] column = columns[b];
            int band = cholesky[b].length;
            double amount = factor * amounts[b];
            for (int j = 0, next = 0; j < band; next += band - j++) {
                int start = Packed.index(b - j, b - band + 1);
                for (int k = 0; k < band - j; k++) {
                    step[start + k] -= amount * column[next + k];
                }
            }
        }
    }
}
