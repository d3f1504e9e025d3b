package org.gscsweep.kernel.model;

/**
 * A kind of monomer. Two monomers have a hard core at the sum of their radii, and attract with the polymer's
 * attraction times the mixed stickiness of the pair.
 *
 * @param name tells kinds apart when they have equal properties but different pair factors
 * @param charge in elementary charges
 */
public record Monomer(String name, double stickiness, double radius, double charge) {
    /** The paper's monomer: stickiness 1, radius 1/2, neutral. */
    public static final Monomer STANDARD = new Monomer("", 1, 0.5, 0);

    public Monomer {
        Checks.nonNegative("stickiness", stickiness);
        Checks.positive("radius", radius);
        Checks.finite("charge", charge);
    }

    public Monomer withCharge(double newCharge) {
        return new Monomer(name, stickiness, radius, newCharge);
    }
}
