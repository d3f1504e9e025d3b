package org.gscsweep.kernel.internal.numerics.pair;

import org.jspecify.annotations.Nullable;

/**
 * Four smooth functions of a positive number, as piecewise polynomials of degree 7 on 32 equal pieces of each octave.
 * The bits of the argument select the piece, so a look-up needs no logarithm. For powers up to |p| = 8 the relative
 * error is below 1e-12. Octaves are fitted on first use; threads may share a table.
 */
final class OctaveTable {
    /** Writes the four functions at {@code x}. */
    interface Source {
        void evaluate(double x, double[] out);
    }

    static final int WIDTH = 4;
    private static final int TERMS = 8;
    private static final int PIECE_BITS = 5;
    private static final int PIECES = 1 << PIECE_BITS;
    private static final int FRACTION_BITS = 52 - PIECE_BITS;
    private static final double FRACTION_SCALE = 2.0 / (1L << FRACTION_BITS);
    // Below 1/8 the factor exp(-1/(2x)) of the pair functions is too steep for this degree.
    private static final int LEAST_EXPONENT = -3;
    private static final int OCTAVES = 64;

    private final Source source;
    private final @Nullable Octave[] octaves = new Octave[OCTAVES];

    OctaveTable(Source source) {
        this.source = source;
    }

    void evaluate(double x, double[] out) {
        long bits = Double.doubleToRawLongBits(x);
        int index = (int) (bits >>> 52) - Double.MAX_EXPONENT - LEAST_EXPONENT;
        if (index < 0 || index >= OCTAVES) {
            source.evaluate(x, out);
            return;
        }
        Octave octave = octaves[index];
        if (octave == null) {
            octave = new Octave(source, Math.scalb(1.0, index + LEAST_EXPONENT));
            octaves[index] = octave;
        }
        double[] c = octave.coefficients;
        int at = ((int) (bits >>> FRACTION_BITS) & (PIECES - 1)) * WIDTH * TERMS;
        double t = (double) (bits & ((1L << FRACTION_BITS) - 1)) * FRACTION_SCALE - 1;
        double t2 = t * t;
        double t4 = t2 * t2;
        out[0] = polynomial(c, at, t, t2, t4);
        out[1] = polynomial(c, at + TERMS, t, t2, t4);
        out[2] = polynomial(c, at + 2 * TERMS, t, t2, t4);
        out[3] = polynomial(c, at + 3 * TERMS, t, t2, t4);
    }

    private static double polynomial(double[] c, int at, double t, double t2, double t4) {
        double high = c[at + 4] + c[at + 5] * t + (c[at + 6] + c[at + 7] * t) * t2;
        return c[at] + c[at + 1] * t + (c[at + 2] + c[at + 3] * t) * t2 + high * t4;
    }

    /** The final field makes an unsynchronised publication safe; a race only repeats the fit. */
    private static final class Octave {
        final double[] coefficients = new double[PIECES * WIDTH * TERMS];

        Octave(Source source, double start) {
            double[] nodes = new double[TERMS];
            for (int k = 0; k < TERMS; k++) {
                nodes[k] = StrictMath.cos(Math.PI * (k + 0.5) / TERMS);
            }
            double[] values = new double[WIDTH];
            for (int piece = 0; piece < PIECES; piece++) {
                int at = piece * WIDTH * TERMS;
                for (int k = 0; k < TERMS; k++) {
                    source.evaluate(start * (1 + (piece + (nodes[k] + 1) / 2) / PIECES), values);
                    for (int f = 0; f < WIDTH; f++) {
                        coefficients[at + f * TERMS + k] = values[f];
                    }
                }
                for (int f = 0; f < WIDTH; f++) {
                    interpolate(nodes, coefficients, at + f * TERMS);
                }
            }
        }

        /** Values at the nodes become monomial coefficients, by way of divided differences. */
        private static void interpolate(double[] nodes, double[] c, int at) {
            for (int order = 1; order < TERMS; order++) {
                for (int k = TERMS - 1; k >= order; k--) {
                    c[at + k] = (c[at + k] - c[at + k - 1]) / (nodes[k] - nodes[k - order]);
                }
            }
            for (int order = TERMS - 2; order >= 0; order--) {
                for (int k = order; k < TERMS - 1; k++) {
                    c[at + k] -= nodes[order] * c[at + k + 1];
                }
            }
        }
    }
}
