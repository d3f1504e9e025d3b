package org.gscsweep.kernel.internal.theory.validity;

import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;

/** The range in which a theory of one polymer can be trusted. Immutable. */
public interface Validity {
    /** Where this state lies outside it. */
    Set<Warning> warnings(PairStatistics state);
}
