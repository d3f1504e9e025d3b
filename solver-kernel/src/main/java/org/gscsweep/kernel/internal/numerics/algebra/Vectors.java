package org.gscsweep.kernel.internal.numerics.algebra;

/** Level-one operations. Their order of summation is fixed, so results repeat exactly. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        // Four sums hide the latency of the additions, which the JIT may not reorder.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** y ← y + factor·x. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** y ← x + factor·y. */
    public static void addToScaled(double[] x, double factor, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] = x[i] + factor * y[i];
        }
    }

    /** y ← factor·x. */
    public static void scale(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] = factor * x[i];
        }
    }
}
