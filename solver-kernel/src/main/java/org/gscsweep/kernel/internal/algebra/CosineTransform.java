package org.gscsweep.kernel.internal.algebra;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The sums y_q = Σ_k x_k cos(2πqk/n), with k and q from 0 to n/2, for any n and in O(n log n). Serves one thread. */
public final class CosineTransform {
    static {
        // JTransforms has only this JVM-wide switch; a kernel that starts threads would starve its neighbours.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int n;
    private final DoubleFFT_1D fft;
    private final double[] signal;

    public CosineTransform(int n) {
        this.n = n;
        fft = new DoubleFFT_1D(n);
        signal = new double[n];
    }

    /** Transforms the first n/2 + 1 entries in place. */
    public void apply(double[] values) {
        int half = n / 2;
        System.arraycopy(values, 0, signal, 0, half + 1);
        Arrays.fill(signal, half + 1, n, 0);
        fft.realForward(signal);
        for (int q = 0; q < half; q++) {
            values[q] = signal[2 * q];
        }
        values[half] = signal[n % 2 == 0 ? 1 : n - 1];
    }
}
