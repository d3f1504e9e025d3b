package org.gscsweep.kernel.internal.hamiltonian;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Fold;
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

    /** The parts that keep their shape, and within which pairs have no energy. */
    default Optional<Fold> fold() {
        return molecule() instanceof Protein protein ? protein.fold() : Optional.empty();
    }

    /** In kT over the unit of length: the force that pulls apart monomer 0 and the one farthest from it. */
    default double pull() {
        return 0;
    }

    /** Whether all monomers, bonds and joints are alike, so that the graph's symmetry is the Hamiltonian's. */
    boolean isUniform();

    /** The cheapest that its symmetry allows. */
    default Representation representation() {
        return Representation.DENSE;
    }

    /** κ of a bond, whose energy is κ(r − r₀)²/2. */
    double springConstant(int bond);

    /** r₀. */
    double restLength(int bond);

    BondForm bondForm();

    /** Whether two bonded monomers feel the pair potential as well as their bond. */
    boolean bondedPairsInteract();

    /** λ at a monomer j between i and k, whose energy is λ|x_i − 2x_j + x_k|²/2; 0 unless it has two neighbours. */
    double stiffness(int monomer);

    int kinds();

    int kindOf(int monomer);

    PairPotential pair(int firstKind, int secondKind);

    /** With a kind of another molecule of the same model, in the same solvent. */
    PairPotential pairWith(int kind, ForceField other, int otherKind);

    PotentialShape pairForm();

    /** The parameter that multiplies every pair's ε. */
    double attraction();

    /** ε over {@link #attraction}. */
    double stickiness(int firstKind, int secondKind);

    /** C over the product of two charges. */
    double bjerrumLength();

    double debyeLength();

    /** What a user sets to screen the charges, for a message. */
    default String howToScreen() {
        return molecule() instanceof Protein ? "an `ionic_strength` above 0" : "`debye`";
    }

    /** Whether any pair has a Coulomb term. */
    boolean isCharged();

    /** Why no method's result for this molecule should be trusted. */
    Set<Warning> warnings();

    /** The name of the screened theory's constants for it. */
    String calibration();
}
