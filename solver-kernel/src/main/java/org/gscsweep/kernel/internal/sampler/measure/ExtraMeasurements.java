package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a run measures only when asked. None of it changes another result, or counts as work. */
public record ExtraMeasurements(boolean everyPair, @Nullable OnePair onePair) implements Serializable {
    /** A function of the distance between two monomers, whose mean is wanted. */
    public record OnePair(int first, int second, DoubleUnaryOperator function) implements Serializable {}

    public static final ExtraMeasurements NONE = new ExtraMeasurements(false, null);
}
