package org.gscsweep.kernel.internal.forcefield;

/**
 * The energy of two monomers: a core at σ, and outside it ε((σ/r)¹² − (σ/r)⁶) + C·exp(−r/l_D)/r. The core is hard and
 * nothing is cut off, unless the force field has a {@link Truncation}. Over the kinds of one force field, σ is a sum of
 * two radii, C is a product of two charges, and l_D is the same.
 */
public interface PairPotential {
    /** Two monomers are in contact within this multiple of σ, where a third of the depth of their well is left. */
    double CONTACT_RANGE = 1.5;

    /** σ. */
    double diameter();

    /** ε. */
    double strength();

    /** C. */
    double chargeProduct();

    /** l_D, which may be infinite. */
    double debyeLength();

    /** At a distance outside the hard core. */
    default double energy(double distance) {
        double ratio = diameter() / distance;
        double sixth = ratio * ratio * ratio * ratio * ratio * ratio;
        return strength() * sixth * (sixth - 1)
                + (chargeProduct() == 0 ? 0 : chargeProduct() * Math.exp(-distance / debyeLength()) / distance);
    }
}
