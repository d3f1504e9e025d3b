package org.gscsweep.kernel.internal.equilibrium;

/**
 * The budget of a search.
 *
 * @param persistence multiplies the number of irregular starts
 * @param largestFullSpace the most monomers at which a symmetric polymer is also searched without its symmetry
 */
public record Effort(int persistence, int largestFullSpace) {
    public static final Effort SINGLE = new Effort(0, 0);
    public static final Effort STANDARD = new Effort(1, 400);
    public static final Effort THOROUGH = new Effort(5, 1200);

    /** How many irregular starts in a row may find nothing lower. A rugged landscape gets more. */
    int patience(int minimaSeen) {
        return persistence * Math.min(40, 4 + 2 * minimaSeen);
    }
}
