package org.gscsweep.kernel.internal.theory.validity;

import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;

/** The range in which a theory of one polymer can be trusted. Immutable. */
public interface Validity {
    /** Where this state lies outside it. */
    Set<Warning> warnings(PairStatistics state);

    /**
     * How far it expects a minimum's R_g² to be from the exact value.
     *
     * @param state that of the minimum, with the monomers numbered as in the molecule
     */
    Claim claim(MinimumSearch.Result minimum, PairStatistics state);
}
