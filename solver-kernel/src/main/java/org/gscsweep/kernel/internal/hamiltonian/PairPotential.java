package org.gscsweep.kernel.internal.hamiltonian;

/**
 * The constants of the energy between two monomers, to which a {@link PotentialShape} gives its shape. Over the kinds of one
 * force field, σ is a sum of two radii, C is a product of two charges, and l_D is the same.
 *
 * @param diameter σ
 * @param strength ε of the tail ε((σ/r)¹² − (σ/r)⁶)
 * @param chargeProduct C of the term C·exp(−r/l_D)/r
 * @param debyeLength l_D, which may be infinite
 */
public record PairPotential(double diameter, double strength, double chargeProduct, double debyeLength) {
    /** Two monomers are in contact within this multiple of σ, where a third of the depth of their well is left. */
    public static final double CONTACT_RANGE = 1.5;

    public static final PairPotential NONE = new PairPotential(0, 0, 0, Double.POSITIVE_INFINITY);

    /** The screened Coulomb energy at a distance, with no cut-off. */
    public double coulombAt(double distance) {
        return chargeProduct == 0 ? 0 : chargeProduct * Math.exp(-distance / debyeLength) / distance;
    }
}
