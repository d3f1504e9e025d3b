package org.gscsweep.kernel.internal.forcefield;

import org.gscsweep.kernel.model.Topology;

/**
 * The bonded and pair potentials of one polymer. Energies are in kT, and lengths in the force field's own unit.
 * Monomers of one kind have the same pair potentials. Immutable.
 */
public interface ForceField {
    Topology topology();

    /** Whether all monomers, bonds and joints are alike, so that the graph's symmetry is the Hamiltonian's. */
    boolean isUniform();

    /** κ of a bond, whose energy is κr²/2. */
    double springConstant(int bond);

    /** λ at a monomer j between i and k, whose energy is λ|x_i − 2x_j + x_k|²/2; 0 unless it has two neighbours. */
    double stiffness(int monomer);

    int kinds();

    int kindOf(int monomer);

    PairPotential pair(int firstKind, int secondKind);
}
