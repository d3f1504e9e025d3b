package org.gscsweep.kernel.internal.theory.problem;

import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.theory.gaussian.Resolution;
import org.gscsweep.kernel.internal.theory.minimise.Landscape;
import org.gscsweep.kernel.internal.theory.minimise.SearchBudget;
import org.gscsweep.kernel.internal.theory.minimise.SearchHints;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;

/**
 * When and how finely the pairs between distant stretches are summed in blocks. docs/internals/screened.md gives what that changes.
 *
 * @param fewestSites in an arm, at which it pays
 */
public record Blocks(int fewestSites, Resolution resolution) {
    public static final Blocks OF_PROTEINS = new Blocks(340, new Resolution(40, 2));
    public static final Blocks OF_HOMOPOLYMERS = new Blocks(350, new Resolution(0, 1));
    static final Blocks NEVER = new Blocks(Integer.MAX_VALUE, new Resolution(0, 1));

    // Blocks allow only two starts. Up to here, a search of a rugged landscape can afford every pair.
    private static final int MOST_SITES_SEARCHED_IN_FULL = 2500;

    // Shorter stretches leave so many nodes in play that dense algebra is the faster.
    private static final int SHORTEST_THAT_PAYS = 24;

    public static Blocks of(Macromolecule molecule, Representation representation) {
        return switch (representation) {
            case STAR, REFLECTION -> OF_HOMOPOLYMERS;
            case DENSE -> molecule instanceof Protein ? OF_PROTEINS : NEVER;
            case RING -> NEVER;
        };
    }

    public boolean serve(long sites, Search search, SearchHints hints) {
        return sites >= fewestSites
                && resolution.longest() >= SHORTEST_THAT_PAYS
                && search != Search.THOROUGH
                && (sites > MOST_SITES_SEARCHED_IN_FULL || SearchBudget.assumed(search, hints) != Landscape.RUGGED);
    }

    Blocks withLongest(int sites) {
        return new Blocks(fewestSites, resolution.withLongest(sites));
    }
}
