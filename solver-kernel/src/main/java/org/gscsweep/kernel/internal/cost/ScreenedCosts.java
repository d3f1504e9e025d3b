package org.gscsweep.kernel.internal.cost;

import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.theory.minimise.Landscape;
import org.gscsweep.kernel.internal.theory.minimise.SearchBudget;
import org.gscsweep.kernel.internal.theory.minimise.SearchHints;
import org.gscsweep.kernel.internal.theory.problem.Blocks;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/** The likely time and memory of the screened theory and the networks, on the same core as {@link Costs} and for the same specimens. */
public final class ScreenedCosts {
    // Against the paper's theory, as measured.
    private static final double TIME = 1.3;
    private static final double MEMORY = 2.2;

    // A long chain is a globule from here, which blocks serve poorly or not at all.
    private static final double COLLAPSED = 1.7;
    private static final int LARGEST_DENSE_GLOBULE = 2500;

    private static final double TYPICAL_PROTEIN_ERROR = 0.0055;

    private ScreenedCosts() {}

    /** Only a protein that is its own specimen shows whether it needs a search. */
    public static Cost of(PolymerOutline outline, Macromolecule specimen, Search search) {
        Cost dense = new Cost(
                TIME * Costs.equilibriumSeconds(outline, specimen, search),
                MEMORY * Costs.equilibriumBytes(outline, search));
        Blocks blocks = Blocks.of(specimen, outline.representation());
        if (specimen instanceof Polymer && outline.blockRows() < blocks.fewestSites()) {
            return dense;
        }
        SearchHints hints = Problem.screened(specimen).hints();
        boolean inBlocks = blocks.serve(outline.blockRows() + 1, search, hints);
        boolean searches = SearchBudget.assumed(search, hints) != Landscape.ONE_MINIMUM;
        if (specimen instanceof Polymer beads) {
            boolean collapses = beads.attraction() > COLLAPSED;
            return !inBlocks || (collapses && outline.blockRows() <= LARGEST_DENSE_GLOBULE)
                    ? dense
                    : ofHomopolymer(outline, (collapses ? 30 : 1) * (searches ? 4 : 1));
        }
        double n = (double) outline.monomers();
        double everyPair = (1.2e-5 + n * (7.5e-7 + 4e-10 * n)) * n;
        if (search == Search.THOROUGH) {
            return new Cost(100 * everyPair, dense.bytes());
        }
        // Most that might need a search show at once that they do not. The rest are seldom open enough for blocks.
        return inBlocks && (!searches || n > LARGEST_DENSE_GLOBULE)
                ? new Cost((searches ? 2 : 1) * n * (2e-4 + 2e-7 * n), 1.2e8 + n * (3e4 + 3 * n))
                : new Cost((searches ? 2.5 : 1) * everyPair, dense.bytes());
    }

    private static Cost ofHomopolymer(PolymerOutline outline, double effort) {
        double sites = (double) outline.blockRows();
        return new Cost(
                effort * 2.8e-6 * sites * Math.pow(Math.log(sites), 2),
                11_000 * sites + 100.0 * (double) outline.monomers());
    }

    /** Of the networks for a protein, which need no solve. */
    public static Cost ofNetwork(long residues) {
        double n = (double) residues;
        return new Cost(4e-5 + n * (1.4e-6 + 1e-9 * n), 1e3 * n);
    }

    /** Very roughly, that the learnt error will exceed an accuracy. Only solving can tell. */
    public static double chanceOfMissing(Macromolecule specimen, long monomers, double accuracy) {
        double typical = TYPICAL_PROTEIN_ERROR * Math.pow((double) monomers / 100, 0.45);
        if (specimen instanceof Polymer beads) {
            double fromCollapse = (beads.attraction() - COLLAPSED - 12 / Math.sqrt((double) monomers))
                    / (0.2 + 8 / Math.sqrt((double) monomers));
            typical = (beads.isCharged() || !beads.isUniform() ? 0.013 : 0.005)
                    + 0.006 * Math.exp(-fromCollapse * fromCollapse);
        }
        return 1 / (1 + Math.pow(accuracy / typical, 2.3));
    }

    /** Of the networks for two proteins, when one of them has been read before. */
    public static Cost ofPair(long residues, long partners) {
        return ofNetwork(partners).plus(new Cost(5e-5 + 1e-8 * (double) residues * (double) partners, 0));
    }

    /** The same for the second virial coefficient of two proteins. */
    public static double chanceOfMissingAPair(double accuracy) {
        return 1 / (1 + Math.pow(accuracy / 0.13, 2.3));
    }
}
