package org.gscsweep.kernel.internal.forcefield;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;

/**
 * The bonded and pair potentials of one polymer. Energies are in kT, and lengths in the force field's own unit.
 * Monomers of one kind have the same pair potentials. Immutable.
 */
public interface ForceField {
    static ForceField of(Macromolecule molecule) {
        return molecule instanceof Protein protein
                ? new ProteinForceField(protein)
                : new BeadForceField((Polymer) molecule);
    }

    Macromolecule molecule();

    default Topology topology() {
        return molecule().topology();
    }

    /** Whether all monomers, bonds and joints are alike, so that the graph's symmetry is the Hamiltonian's. */
    boolean isUniform();

    /** κ of a bond, whose energy is κ(r − r₀)²/2. */
    double springConstant(int bond);

    /** r₀. Where it is not 0 the molecule is an open chain, whose bonded pairs have no pair potential. */
    double restLength();

    /** λ at a monomer j between i and k, whose energy is λ|x_i − 2x_j + x_k|²/2; 0 unless it has two neighbours. */
    double stiffness(int monomer);

    int kinds();

    int kindOf(int monomer);

    PairPotential pair(int firstKind, int secondKind);

    /** Empty where the cores are hard and nothing is cut off. */
    Optional<Truncation> truncation();

    /** The parameter that multiplies every pair's ε. */
    double attraction();

    /** ε over {@link #attraction}. */
    double stickiness(int firstKind, int secondKind);

    /** C over the product of two charges. */
    double bjerrumLength();

    double debyeLength();

    /** Whether any pair has a Coulomb term. */
    boolean isCharged();

    /** Why no method's result for this molecule should be trusted. */
    Set<Warning> warnings();
}
