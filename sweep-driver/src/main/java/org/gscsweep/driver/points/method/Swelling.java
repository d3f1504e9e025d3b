package org.gscsweep.driver.points.method;

import java.util.Optional;

/**
 * How a method's long chains grow in good solvent: rg2 ∝ N^(2ν)·(1 + c·N^(−Δ)).
 *
 * @param exponent ν
 * @param correctionPower Δ
 * @param caveat what to tell whoever fits an exponent, if it is not that of real chains
 */
public record Swelling(double exponent, double correctionPower, Optional<String> caveat) {
    /** Of self-avoiding walks. */
    public static final Swelling REAL = new Swelling(0.588, 0.528, Optional.empty());

    static final Swelling GSC = new Swelling(
            2.0 / 3,
            1.0 / 3,
            Optional.of(
                    "in good solvent the GSC exponent drifts up to 2/3 with N, an artefact of the theory; the real value is 0.588"));
}
