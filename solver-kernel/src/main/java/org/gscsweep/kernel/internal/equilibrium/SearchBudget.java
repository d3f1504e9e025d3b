package org.gscsweep.kernel.internal.equilibrium;

/**
 * The budget of a search.
 *
 * @param persistence multiplies the number of irregular starts
 * @param largestFullSpace the most monomers at which a symmetric polymer is also searched without its symmetry
 */
public record SearchBudget(int persistence, int largestFullSpace) {
    public static final SearchBudget SINGLE = new SearchBudget(0, 0);
    public static final SearchBudget STANDARD = new SearchBudget(1, 400);
    public static final SearchBudget THOROUGH = new SearchBudget(5, 1200);

    /** How many irregular starts in a row may find nothing lower. A rugged landscape gets more. */
    int patience(int minimaSeen) {
        return persistence * Math.min(40, 4 + 2 * minimaSeen);
    }
}
