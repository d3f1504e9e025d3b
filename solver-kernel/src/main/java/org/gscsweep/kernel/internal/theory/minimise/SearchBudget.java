package org.gscsweep.kernel.internal.theory.minimise;

import org.gscsweep.kernel.Search;

/**
 * The budget of a search.
 *
 * @param persistence multiplies the number of irregular starts
 * @param largestFullSpace the most monomers at which a symmetric polymer is also searched without its symmetry
 */
public record SearchBudget(int persistence, int largestFullSpace) {
    private static final int PERSISTENCE_IN_DOUBT = 3;

    public static SearchBudget of(Search search) {
        return switch (search) {
            case SINGLE -> new SearchBudget(0, 0);
            case STANDARD -> new SearchBudget(1, 400);
            case THOROUGH -> new SearchBudget(5, 1200);
        };
    }

    /** The landscape for which a search is planned. */
    public static Landscape assumed(Search search, SearchHints hints) {
        return switch (search) {
            case SINGLE -> Landscape.ONE_MINIMUM;
            case STANDARD -> hints.landscape();
            case THOROUGH -> Landscape.RUGGED;
        };
    }

    /** How many irregular starts in a row may find nothing lower. A rugged landscape gets more, as does poor evidence. */
    int patience(int minimaSeen, boolean poorEvidence) {
        return Math.max(persistence, poorEvidence ? PERSISTENCE_IN_DOUBT : 0) * Math.min(40, 4 + 2 * minimaSeen);
    }
}
