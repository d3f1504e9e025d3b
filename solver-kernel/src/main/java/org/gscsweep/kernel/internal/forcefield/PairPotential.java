package org.gscsweep.kernel.internal.forcefield;

/** The energy of two monomers, in the parts that results report. Arguments are r², outside the hard core. */
public interface PairPotential {
    /** The distance below which the energy is infinite. */
    double hardCore();

    boolean hasShortRange();

    double shortRange(double squaredDistance);

    boolean hasCoulomb();

    double coulomb(double squaredDistance);
}
