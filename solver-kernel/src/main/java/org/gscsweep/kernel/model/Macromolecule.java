package org.gscsweep.kernel.model;

/** One molecule in its solvent, which together fix a Hamiltonian. */
public sealed interface Macromolecule permits Polymer, Protein {
    Topology topology();

    /** The number of monomers. */
    int size();

    /** Of a monomer's kind; empty for the standard bead. */
    String name(int monomer);

    /** σ of a monomer with one of its own kind. */
    double diameter(int monomer);

    /** Before the solvent scales it. */
    double stickiness(int monomer);

    /** In elementary charges. */
    double charge(int monomer);

    /** The weight of a monomer in the mean R_g. */
    double mass(int monomer);
}
