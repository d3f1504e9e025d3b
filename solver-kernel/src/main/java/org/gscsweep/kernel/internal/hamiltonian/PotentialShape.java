package org.gscsweep.kernel.internal.hamiltonian;

import java.util.function.DoubleFunction;

/** The shape of the energy between two monomers, and the integrals of it that a theory needs. */
public sealed interface PotentialShape permits HardCore, AshbaughHatch {
    /**
     * The integrals of the short-range part's Mayer function, in units of those of a hard core with ε = 1.
     *
     * @param core over 4πσ³/3
     * @param first the term in ε, over −8πσ³/9
     * @param second the term in ε², over the same
     */
    record MayerVolumes(double core, double first, double second) {}

    /**
     * The Coulomb term of two unit charges as a contact, for l_B = 1.
     *
     * @param length the Debye length, or what a cut-off leaves of it; infinite if nothing screens the charges
     * @param atContact r times the term at σ
     * @param volume its integral outside the core; 0 if it has none
     */
    record ChargeReach(double length, double atContact, double volume) {}

    /** At a distance outside any hard core. */
    double energy(PairPotential pair, double distance);

    /** Whether monomers may overlap at a finite cost, which is then part of the pair's energy. */
    boolean hasSoftCore();

    /** With the energy of the core multiplied. */
    PotentialShape timesCore(double factor);

    /** By σ. */
    DoubleFunction<MayerVolumes> mayerVolumes();

    ChargeReach chargeReach(double debyeLength, double diameter);

    /** The σ outside which the Coulomb term of a pair is averaged. */
    double coulombDiameter(double diameter);

    /** Infinite if there is none. */
    double coulombCutOff();

    /** What is taken from exp(−r/l_D)/r, so that it ends at the cut-off. */
    double coulombShift(double debyeLength);
}
