package org.gscsweep.kernel.internal.validity;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;

/** The range in which a theory of one polymer can be trusted. Immutable. */
public interface Validity {
    /** Where this state lies outside it. */
    Set<Warning> warnings(PairStatistics state);

    /** Whether a minimum cannot be trusted for moving too fast with the attraction, given d ln R_g²/dU⁰ on demand. */
    default boolean isTooSensitive(DoubleSupplier sizeSlope) {
        return false;
    }
}
