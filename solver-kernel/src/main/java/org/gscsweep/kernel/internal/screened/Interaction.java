package org.gscsweep.kernel.internal.screened;

import org.gscsweep.kernel.internal.forcefield.PairPotential;

/** A pair potential by its values alone, so that equal ones share what is cached. */
record Interaction(double diameter, double strength, double chargeProduct, double debyeLength)
        implements PairPotential {
    static final Interaction NONE = new Interaction(0, 0, 0, Double.POSITIVE_INFINITY);
}
