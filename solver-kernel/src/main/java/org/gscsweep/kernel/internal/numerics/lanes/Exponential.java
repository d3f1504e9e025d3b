package org.gscsweep.kernel.internal.numerics.lanes;

/** 2^(−x) for x ≥ 0 to 2e-7, by operations that vectors have too: x is split into a whole and a part within ±1/2. */
final class Exponential {
    static final float LOG2_E = 1.442695f;
    /** Beyond this the result would be subnormal, which is slow. */
    static final float LARGEST = 100;
    /** Adding 1.5·2²³ rounds to a whole number, and leaves that in the low bits. */
    static final float ROUNDER = 12_582_912;

    static final int MANTISSA_BITS = 23;
    // (ln 2)^k / k!
    static final float C1 = 0.6931472f;
    static final float C2 = 0.2402265f;
    static final float C3 = 0.05550411f;
    static final float C4 = 0.009618129f;
    static final float C5 = 0.0013333558f;
    static final float C6 = 1.540353e-4f;

    private Exponential() {}

    static float halvings(float x) {
        float bounded = x < LARGEST ? x : LARGEST;
        float shifted = bounded + ROUNDER;
        float f = (shifted - ROUNDER) - bounded;
        float power = (((((f * C6 + C5) * f + C4) * f + C3) * f + C2) * f + C1) * f + 1;
        return Float.intBitsToFloat(
                Float.floatToRawIntBits(power) - (Float.floatToRawIntBits(shifted) << MANTISSA_BITS));
    }
}
