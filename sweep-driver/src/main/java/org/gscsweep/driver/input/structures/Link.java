package org.gscsweep.driver.input.structures;

import java.util.Optional;
import org.gscsweep.driver.input.structures.AtomicModel.Site;

/** What lies between two residues that follow each other in a file. Their atoms decide, and the file's marks come second. */
enum Link {
    BOND,
    /** A bond, unless the sequence has residues there: it is stretched, or the file's numbers or marks disagree with it. */
    DOUBTFUL_BOND,
    /** Too long for a bond, but so near that it counts as a doubtful one if a sequence has nothing there. */
    NEAR_MISS,
    /** No bond, so residues must be missing. */
    GAP,
    /** No bond, and the file says that another molecule begins. */
    END;

    // In nm. A peptide bond is 0.13 long, and a carbon and a nitrogen that only touch are 0.28 apart or more.
    private static final double LONGEST_PEPTIDE_BOND = 0.2;
    // In nm, between Cα. Bonded ones are 0.38 apart, and across one missing residue they are at least 0.53.
    private static final double BONDED_ALPHAS = 0.42;
    private static final double CLOSE_ALPHAS = 0.48;
    // In nm, between Cα. A predictor leaves no residue out, but may stretch a bond of which it is unsure.
    private static final double UNSURE_ALPHAS = 2;

    /** @param isPrediction whether the B-factors may be pLDDT */
    static Link between(ObservedResidue before, ObservedResidue after, boolean isPrediction) {
        Site one = before.site();
        Site other = after.site();
        int step = other.rank() - one.rank();
        boolean isParted = one.stretch() != other.stretch() || !one.segment().equals(other.segment());
        boolean isHetero = before.alpha().isHetero() || after.alpha().isHetero();
        if (isParted && step < 0 && !isHetero) {
            return END;
        }
        if (areBonded(before, after)) {
            // A chromophore takes up three numbers, and some programs put a TER beside each HETATM residue.
            boolean skips = step > 1 && !before.isFused() && !after.isFused();
            return skips || (isParted && !isHetero) ? DOUBTFUL_BOND : BOND;
        }
        if (isParted || step < 0 || before.isTerminal() || after.followsCap()) {
            return END;
        }
        double distance = before.alpha().distanceTo(after.alpha());
        boolean isUnsure = isPrediction && (Plddt.isUnsure(before) || Plddt.isUnsure(after));
        if (step > 1 || distance >= (isUnsure ? UNSURE_ALPHAS : CLOSE_ALPHAS)) {
            return GAP;
        }
        if (isPrediction) {
            return DOUBTFUL_BOND;
        }
        // The bonds of a coarse-grained simulation are soft, and it has no other atoms to tell by.
        return peptideBond(before, after).isEmpty() ? BOND : isHetero ? GAP : NEAR_MISS;
    }

    /** By the peptide bond's own atoms, or by the Cα where the file lacks those. */
    static boolean areBonded(ObservedResidue before, ObservedResidue after) {
        return peptideBond(before, after)
                .map(length -> length < LONGEST_PEPTIDE_BOND)
                .orElseGet(() -> before.alpha().distanceTo(after.alpha()) < BONDED_ALPHAS);
    }

    private static Optional<Double> peptideBond(ObservedResidue before, ObservedResidue after) {
        return before.backbone("C").flatMap(carbon -> after.backbone("N").map(carbon::distanceTo));
    }

    boolean joins() {
        return this != GAP && this != END;
    }
}
