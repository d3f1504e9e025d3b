package org.gscsweep.kernel.internal.freeenergy;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;

/** A free energy of one polymer, and what it can tell a search of where the minima are. Immutable. */
public interface Theory {
    Topology topology();

    /** The layout must have no more symmetry than the polymer. */
    Functional over(PairLayout layout);

    Landscape landscape();

    /** About ⟨r²⟩ between two monomers of this polymer's globule. */
    double globuleSquaredDistance();

    /** Whether this is a dilute state of a flexible polymer, beside which no distant minimum hides. */
    boolean isOpenCoil(PairStatistics state);

    /** Whether the attraction is too weak, everywhere, to hold a bound state beside an open coil with no soft mode. */
    boolean bindsWeakly();

    /** Where this state lies outside the range in which the theory can be trusted. */
    Set<Warning> warnings(PairStatistics state);

    /** Whether a minimum cannot be trusted for moving too fast with the attraction, given d ln R_g²/dU⁰ on demand. */
    boolean isTooSensitive(DoubleSupplier sizeSlope);

    /** Of two different monomers. */
    double contactProbability(PairStatistics state, int first, int second);

    /** For an open chain that resembles half of a ring, the same theory of that ring. */
    Optional<Theory> onRingOfTwiceTheLength();
}
