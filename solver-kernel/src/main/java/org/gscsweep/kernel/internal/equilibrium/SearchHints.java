package org.gscsweep.kernel.internal.equilibrium;

import java.util.Optional;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;

/** What a search can know beforehand of where the minima of one polymer are. Immutable. */
public interface SearchHints {
    Landscape landscape();

    /** About ⟨r²⟩ between two monomers of this polymer's globule. */
    double globuleSquaredDistance();

    /** Whether this is a dilute state of a flexible polymer, beside which no distant minimum hides. */
    boolean isOpenCoil(PairStatistics state);

    /** Whether the attraction is too weak, everywhere, to hold a bound state beside an open coil with no soft mode. */
    boolean bindsWeakly();

    /** For an open chain that resembles half of a ring, the same theory of that ring. */
    Optional<Theory> onRingOfTwiceTheLength();
}
