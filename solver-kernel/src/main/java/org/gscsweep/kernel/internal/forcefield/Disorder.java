package org.gscsweep.kernel.internal.forcefield;

import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Protein;

/** Tells a sequence that is probably not disordered, by how far the residues of a folded core outweigh those of loops. */
final class Disorder {
    // About one domain.
    private static final int WINDOW = 150;
    // A peptide's mean is noisy, so it must have as much as a small domain would.
    private static final int SMALLEST_DOMAIN = 60;
    private static final double FOLDED = 0.2;

    private Disorder() {}

    static boolean mayFold(Protein protein) {
        int n = protein.size();
        double[] before = new double[n + 1];
        for (int i = 0; i < n; i++) {
            before[i + 1] = before[i] + order(protein.residue(i).letter());
        }
        int window = Math.min(n, WINDOW);
        return IntStream.rangeClosed(window, n)
                .anyMatch(end -> before[end] - before[end - window] > FOLDED * Math.max(window, SMALLEST_DOMAIN));
    }

    private static double order(char letter) {
        return switch (letter) {
            case 'C', 'F', 'I', 'L', 'M', 'V', 'W', 'Y' -> 1;
            case 'S', 'E', 'B' -> -0.5;
            case 'P' -> -1;
            default -> 0;
        };
    }
}
