package org.gscsweep.kernel.internal.theory.freeenergy;

import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;

/** A free energy of one polymer. Immutable. */
public interface Theory {
    Topology topology();

    /** The layout must have no more symmetry than the polymer. */
    Functional over(PairLayout layout);

    /** Of two different monomers. */
    double contactProbability(PairStatistics state, int first, int second);
}
