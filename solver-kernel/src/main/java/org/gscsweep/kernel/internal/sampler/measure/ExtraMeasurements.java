package org.gscsweep.kernel.internal.sampler.measure;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What a run measures only when asked. None of it changes another result, or counts as work. */
public record ExtraMeasurements(boolean everyPair, Optional<OnePair> onePair) {
    /** A function of the distance between two monomers, whose mean is wanted. */
    public record OnePair(int first, int second, DoubleUnaryOperator function) {}

    public static final ExtraMeasurements NONE = new ExtraMeasurements(false, Optional.empty());
}
