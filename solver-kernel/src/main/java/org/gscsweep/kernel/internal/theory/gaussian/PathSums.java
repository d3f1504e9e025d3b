package org.gscsweep.kernel.internal.theory.gaussian;

import org.gscsweep.kernel.internal.numerics.algebra.Packed;

/**
 * Running sums between the covariance of the n steps of a path and the quantities of its sites, each in one pass over
 * a packed triangle. Each {@code from} method is the transpose of its {@code to} method, and gives a symmetric G such
 * that the change is tr(G dB).
 */
final class PathSums {
    private PathSums() {}

    /** Entry (i, j) of the output is the variance of the sum of steps j to i. */
    static void toVariances(int n, double[] steps, double[] variances) {
        for (int i = 0; i < n; i++) {
            int row = Packed.size(i);
            double gain = steps[row + i];
            variances[row + i] = gain;
            for (int j = i - 1; j >= 0; j--) {
                gain += 2 * steps[row + j];
                variances[row + j] = variances[row - i + j] + gain;
            }
        }
    }

    /** The inverse of {@link #toVariances}. */
    static void stepsOfVariances(int n, double[] variances, double[] steps) {
        for (int i = 0; i < n; i++) {
            int row = Packed.size(i);
            double laterGain = variances[row + i];
            steps[row + i] = laterGain;
            for (int j = i - 1; j >= 0; j--) {
                double gain = variances[row + j] - variances[row - i + j];
                steps[row + j] = (gain - laterGain) / 2;
                laterGain = gain;
            }
        }
    }

    static void fromVariances(int n, double[] weights, double[] gradient) {
        for (int i = n - 1; i >= 0; i--) {
            int row = Packed.size(i);
            double spanning = 0;
            for (int j = 0; j <= i; j++) {
                spanning += weights[row + j];
                gradient[row + j] = i == n - 1 ? spanning : spanning + gradient[row + i + 1 + j];
            }
        }
    }

    /** In place: entry (i, j) becomes the covariance of the sums of steps 0 to i and 0 to j. */
    static void toPositions(int n, double[] matrix) {
        for (int i = 1; i < n; i++) {
            int row = Packed.size(i);
            double withEarlier = 0;
            for (int j = 0; j < i; j++) {
                withEarlier += matrix[row + j];
                matrix[row + j] = matrix[row - i + j] + withEarlier;
            }
            matrix[row + i] += matrix[row + i - 1] + withEarlier;
        }
    }

    /** The inverse of {@link #toPositions}. */
    static void stepsOfPositions(int n, double[] matrix) {
        for (int i = n - 1; i > 0; i--) {
            int row = Packed.size(i);
            matrix[row + i] += matrix[row - 1] - 2 * matrix[row + i - 1];
            double earlier = 0;
            for (int j = 0; j < i; j++) {
                double withEarlier = matrix[row + j] - matrix[row - i + j];
                matrix[row + j] = withEarlier - earlier;
                earlier = withEarlier;
            }
        }
    }

    static void fromPositions(int n, double[] matrix) {
        for (int i = n - 1; i >= 0; i--) {
            int row = Packed.size(i);
            int below = row + i + 1;
            double withLater = i == n - 1 ? 0 : matrix[below + i] - matrix[below + i + 1];
            for (int j = i; j >= 0; j--) {
                withLater += matrix[row + j];
                matrix[row + j] = i == n - 1 ? withLater : withLater + matrix[below + j];
            }
        }
    }
}
