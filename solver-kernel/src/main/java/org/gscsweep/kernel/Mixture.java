package org.gscsweep.kernel;

import java.util.Optional;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Protein;

/**
 * A rule of thumb for whether two disordered proteins share a condensate, from their three second virial coefficients. No simulation of a
 * mixture has tested it. docs/pairs.md gives its limits.
 *
 * @param exchange y₁₂ − (y₁₁ + y₂₂)/2, where each y is asinh(B₂/R_g³). Below 0, each prefers the other to its own kind
 */
public record Mixture(Estimate exchange, Verdict verdict) {
    // A factor of e in B₂. Chains that differ less than this are taken to be alike.
    private static final double TOLERANCE = 1;
    private static final double ERRORS_TO_BE_SURE = 2;

    public enum Verdict {
        /** They attract each other, and not much less than their own kinds. */
        MIX,
        /** One at least attracts its own kind, and they repel each other or attract far less. */
        PART,
        /** All three coefficients are positive, so no condensate is expected. */
        DISSOLVE,
        /** The errors allow more than one of these. */
        UNSURE
    }

    /** Empty where {@link PairPrediction#of} is. */
    public static Optional<Mixture> of(Protein one, Protein other) {
        return PairPrediction.of(one, other).map(cross -> of(cross.reduced(), withItself(one), withItself(other)));
    }

    private static Estimate withItself(Protein chain) {
        return PairPrediction.of(chain, chain).orElseThrow().reduced();
    }

    static Mixture of(Estimate cross, Estimate first, Estimate second) {
        Estimate exchange = new Estimate(
                cross.value() - (first.value() + second.value()) / 2,
                Math.hypot(cross.error(), Math.hypot(first.error(), second.error()) / 2));
        boolean oneCondenses = isBelow(first, 0) || isBelow(second, 0);
        Verdict verdict = isBelow(cross, 0) && isBelow(exchange, TOLERANCE)
                ? Verdict.MIX
                : oneCondenses && (isAbove(cross, 0) || isAbove(exchange, TOLERANCE))
                        ? Verdict.PART
                        : Stream.of(cross, first, second).allMatch(each -> isAbove(each, 0))
                                ? Verdict.DISSOLVE
                                : Verdict.UNSURE;
        return new Mixture(exchange, verdict);
    }

    private static boolean isBelow(Estimate estimate, double level) {
        return estimate.value() + ERRORS_TO_BE_SURE * estimate.error() < level;
    }

    private static boolean isAbove(Estimate estimate, double level) {
        return estimate.value() - ERRORS_TO_BE_SURE * estimate.error() > level;
    }
}
