package org.gscsweep.kernel.internal.forcefield;

import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Protein;

/** Tells a sequence that is probably not disordered by its share of the residues that make a folded core. */
final class Disorder {
    private static final String CORE_FORMING = "CFILMVWY";
    // About one domain.
    private static final int WINDOW = 80;
    private static final double FOLDED_SHARE = 0.3;
    // The share of a peptide is noisy, and it is too short to have a core.
    private static final int SHORTEST = 30;

    private Disorder() {}

    static boolean mayFold(Protein protein) {
        int n = protein.size();
        int[] before = new int[n + 1];
        for (int i = 0; i < n; i++) {
            before[i + 1] = before[i] + (CORE_FORMING.indexOf(protein.residue(i).letter()) >= 0 ? 1 : 0);
        }
        int window = Math.min(n, WINDOW);
        return IntStream.rangeClosed(window, n).anyMatch(end -> before[end] - before[end - window] > FOLDED_SHARE * Math.max(window, SHORTEST));
    }
}
