package org.gscsweep.kernel.internal.validity;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.equilibrium.MinimumSearch;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;

/** The range in which a theory of one polymer can be trusted. Immutable. */
public interface Validity {
    /** Where this state lies outside it. */
    Set<Warning> warnings(PairStatistics state);

    /** How far it expects a minimum's R_g² to be from the exact value; empty if it cannot say. */
    default Optional<Claim> claim(MinimumSearch.Result minimum) {
        return Optional.empty();
    }
}
