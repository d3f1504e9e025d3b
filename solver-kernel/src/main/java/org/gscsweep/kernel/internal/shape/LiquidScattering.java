package org.gscsweep.kernel.internal.shape;

/** What a polymer scatters because its density fluctuates. This is left even where its overall shape scatters nothing. */
public final class LiquidScattering {
    /** The packing fraction at which hard spheres freeze. */
    public static final double DENSEST_PACKING = 0.49;

    private LiquidScattering() {}

    /**
     * A lower bound on P(q): half of the compressibility of hard spheres at this packing, after Percus and Yevick, over N. The half
     * leaves room for the dip that a chain's bonds make.
     */
    public static double least(double packingFraction, int monomers) {
        double packing = Math.min(packingFraction, DENSEST_PACKING);
        return Math.pow((1 - packing) * (1 - packing) / (1 + 2 * packing), 2) / 2 / monomers;
    }
}
