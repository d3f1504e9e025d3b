package org.gscsweep.kernel.internal.numerics.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The sums y_q = Σ_k x_k cos(2πqk/n), with k and q from 0 to n/2, for any n and in O(n log n). Serves one thread. */
public final class CosineTransform {
    static {
        // JTransforms has only this JVM-wide switch; a kernel that starts threads would starve its neighbours.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    // Up to here the plain sum, which the JIT vectorises, beats planning and running an FFT.
    private static final int LARGEST_SUMMED = 200;
    // An FFT takes up to five times as long for a length with a large prime factor.
    private static final int LARGEST_ROUGH_SUMMED = 520;

    private final int n;
    private final @Nullable DoubleFFT_1D fft;
    private final double[][] cosines;
    private final double[] signal;

    public CosineTransform(int n) {
        this.n = n;
        fft = isSummed(n) ? null : new DoubleFFT_1D(n);
        cosines = fft == null ? cosines(n) : new double[0][];
        signal = new double[fft == null ? n / 2 + 1 : n];
    }

    /** About how many times as long this length takes as a round one near it. */
    public static double slowdown(long n) {
        long rest = n;
        for (int factor = 2; factor <= 5; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return n <= LARGEST_SUMMED ? 1 : 1 + Math.min(n <= LARGEST_ROUGH_SUMMED ? 0.7 : 3.5, (double) rest / 60);
    }

    private static boolean isSummed(int n) {
        return n <= (isSmooth(n) ? LARGEST_SUMMED : LARGEST_ROUGH_SUMMED);
    }

    private static boolean isSmooth(int n) {
        int rest = n;
        for (int factor = 2; factor <= 43; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }

    private static double[][] cosines(int n) {
        double[] circle = new double[n + 1];
        for (int k = 0; k <= n / 2; k++) {
            circle[k] = circle[n - k] = Math.cos(2 * Math.PI * k / n);
        }
        double[][] rows = new double[n / 2 + 1][n / 2 + 1];
        for (int k = 0; k < rows.length; k++) {
            for (int q = 0, angle = 0; q < rows.length; q++) {
                rows[k][q] = circle[angle];
                angle += angle + k < n ? k : k - n;
            }
        }
        return rows;
    }

    /** Transforms the first n/2 + 1 entries in place. */
    public void apply(double[] values) {
        int half = n / 2;
        System.arraycopy(values, 0, signal, 0, half + 1);
        if (fft == null) {
            sum(values);
            return;
        }
        Arrays.fill(signal, half + 1, n, 0);
        fft.realForward(signal);
        for (int q = 0; q < half; q++) {
            values[q] = signal[2 * q];
        }
        values[half] = signal[n % 2 == 0 ? 1 : n - 1];
    }

    private void sum(double[] out) {
        Arrays.fill(out, 0, signal.length, 0);
        int k = 0;
        for (; k + 3 < signal.length; k += 4) {
            double[] a = cosines[k];
            double[] b = cosines[k + 1];
            double[] c = cosines[k + 2];
            double[] d = cosines[k + 3];
            double xa = signal[k];
            double xb = signal[k + 1];
            double xc = signal[k + 2];
            double xd = signal[k + 3];
            for (int q = 0; q < a.length; q++) {
                out[q] += xa * a[q] + xb * b[q] + xc * c[q] + xd * d[q];
            }
        }
        for (; k < signal.length; k++) {
            Vectors.addScaled(signal[k], cosines[k], out);
        }
    }
}
