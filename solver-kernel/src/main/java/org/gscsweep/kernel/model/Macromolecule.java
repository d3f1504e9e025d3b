package org.gscsweep.kernel.model;

/** One molecule in its solvent, which together fix a Hamiltonian. */
public sealed interface Macromolecule permits Polymer, Protein {
    Topology topology();

    /** The number of monomers. */
    int size();

    /** In elementary charges. */
    double charge(int monomer);

    /** The weight of a monomer in the mean R_g. */
    double mass(int monomer);
}
