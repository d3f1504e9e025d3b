package org.gscsweep.kernel.internal.sampler.energy;

import java.io.Serializable;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;

/**
 * A term of the Hamiltonian whose change by a move is cheap to find exactly, such as the springs. A move is tested against these
 * terms first, and only then against the costly {@link PairEnergy}. Monomers are numbered as in the {@link Skeleton}.
 */
public interface Term extends Serializable {
    /** The energy in kT of a conformation, given as the monomers of a {@link SphereTree}. */
    double energy(float[] monomers);

    /**
     * The change in energy if the monomers from {@code from} up to {@code to} move as one body.
     *
     * @param edge like {@code otherEdge}, a monomer of that range with bonds or joints that reach outside it; the two may be one
     */
    double changeByMotion(SphereTree tree, int edge, int otherEdge, int from, int to, RigidMotion motion);

    /** The change in energy if one monomer, whose position in the tree is up to date, moves by (dx, dy, dz). */
    double changeByShift(SphereTree tree, int monomer, double dx, double dy, double dz);
}
