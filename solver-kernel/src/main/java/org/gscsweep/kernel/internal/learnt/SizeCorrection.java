package org.gscsweep.kernel.internal.learnt;

import java.util.Arrays;
import org.gscsweep.kernel.Sizes;

/**
 * What a network adds to a first guess of the sizes. Its first number is the change in ln R_g². The others change ratios to R_g², which
 * are far less noisy in the data than the sizes themselves, and the exponent.
 */
public final class SizeCorrection {
    public static final int LENGTH = 6;

    private SizeCorrection() {}

    /** An entry is NaN where either lacks a value. */
    public static double[] between(Sizes guess, Sizes exact) {
        double[] from = coordinates(guess);
        double[] change = coordinates(exact);
        Arrays.setAll(change, k -> change[k] - from[k]);
        return change;
    }

    public static Sizes applied(Sizes guess, double[] correction) {
        double[] at = coordinates(guess);
        Arrays.setAll(at, k -> at[k] + correction[k]);
        return new Sizes(
                Math.exp(at[0]),
                Math.exp((at[0] + at[1]) / 2),
                Math.exp(at[0] + at[2]),
                Math.exp((at[0] + at[2] + at[3]) / 2),
                Math.exp((at[0] + at[4]) / 2),
                guess.apparentExponent().stream().map(any -> at[5]).findFirst());
    }

    private static double[] coordinates(Sizes sizes) {
        double size = sizes.squaredRadiusOfGyration();
        return new double[] {
            Math.log(size),
            Math.log(sizes.radiusOfGyration() * sizes.radiusOfGyration() / size),
            Math.log(sizes.squaredEndToEndDistance() / size),
            Math.log(sizes.endToEndDistance() * sizes.endToEndDistance() / sizes.squaredEndToEndDistance()),
            Math.log(sizes.hydrodynamicRadius() * sizes.hydrodynamicRadius() / size),
            sizes.apparentExponent().orElse(Double.NaN)
        };
    }
}
