package org.gscsweep.kernel.internal.theory.minimise;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;

/** What a search can know beforehand of where the minima of one polymer are. Immutable. */
public interface SearchHints {
    /** A mode is soft below this curvature, which is half of what the entropy alone gives. */
    double SOFT = 0.75;

    Landscape landscape();

    /** About ⟨r²⟩ between two monomers of this polymer's globule. */
    double globuleSquaredDistance();

    /** Whether this is a dilute state of a flexible polymer, beside which no distant minimum hides. */
    boolean isOpenCoil(PairStatistics state);

    /** The curvature that each mode of a first minimum must exceed for it to be the only one; empty if none would show that. */
    OptionalDouble curvatureIfAlone(PairStatistics state);

    /** For an open chain that resembles half of a ring, the same theory of that ring. */
    Optional<Theory> onRingOfTwiceTheLength();
}
