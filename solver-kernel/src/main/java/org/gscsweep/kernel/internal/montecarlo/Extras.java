package org.gscsweep.kernel.internal.montecarlo;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What a run measures only when asked. None of it changes another result, or counts as work. */
public record Extras(boolean everyPair, Optional<OnePair> onePair) {
    /** A function of the distance between two monomers, whose mean is wanted. */
    public record OnePair(int first, int second, DoubleUnaryOperator function) {}

    public static final Extras NONE = new Extras(false, Optional.empty());
}
