package org.gscsweep.kernel.internal.hamiltonian;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Protein;

/**
 * Tells a sequence that is probably not disordered. It is a rule of thumb on composition, whose record docs/proteins.md
 * gives.
 */
final class Disorder {
    private static final int LARGE_DOMAIN = 150;
    // A peptide's mean is noisy, so it must have as much as a small domain would.
    private static final int SMALL_DOMAIN = 60;
    private static final double OILY = 0.2;

    private static final int USUAL_DOMAIN = 100;
    private static final int SMALLEST_FOLD = 50;
    private static final double FOR_A_BIT = 0.2;
    private static final double LIKE_A_DOMAIN = 0.92;

    private Disorder() {}

    /** Of the stretches outside its domains. */
    static boolean mayFold(Protein protein) {
        int[] letters = new int[protein.size()];
        Arrays.setAll(letters, i -> protein.residue(i).letter());
        IntPredicate isFlexible =
                i -> protein.fold().isEmpty() || protein.fold().get().domain(i) < 0;
        for (int from = 0, to = 0; from < letters.length; from = ++to) {
            while (to < letters.length && isFlexible.test(to)) {
                to++;
            }
            int[] stretch = Arrays.copyOfRange(letters, from, to);
            if (hasOilyStretch(stretch) || hasDomainLikeStretch(stretch)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasOilyStretch(int[] letters) {
        int window = Math.min(letters.length, LARGE_DOMAIN);
        return anyWindow(
                letters, window, counts -> total(counts, Disorder::oiliness) > OILY * Math.max(window, SMALL_DOMAIN));
    }

    /** A highly charged fold has fewer oily residues, but it uses the whole alphabet, as few disordered regions do. */
    private static boolean hasDomainLikeStretch(int[] letters) {
        int window = Math.min(letters.length, USUAL_DOMAIN);
        double[] bits = IntStream.rangeClosed(0, window)
                .mapToDouble(
                        count -> count == 0 ? 0 : count * StrictMath.log((double) window / count) / StrictMath.log(2))
                .toArray();
        return window >= SMALLEST_FOLD
                && anyWindow(
                        letters,
                        window,
                        counts -> total(counts, Disorder::order) + FOR_A_BIT * entropy(counts, bits)
                                > LIKE_A_DOMAIN * window);
    }

    /** The test gets how often each of A to Z occurs. */
    private static boolean anyWindow(int[] letters, int window, Predicate<int[]> test) {
        int[] counts = new int['Z' - 'A' + 1];
        for (int i = 0; i < letters.length; i++) {
            count(letters[i], 1, counts);
            if (i >= window) {
                count(letters[i - window], -1, counts);
            }
            if (i >= window - 1 && test.test(counts)) {
                return true;
            }
        }
        return false;
    }

    private static void count(int letter, int change, int[] counts) {
        if (letter >= 'A' && letter <= 'Z') {
            counts[letter - 'A'] += change;
        }
    }

    private static double total(int[] counts, IntToDoubleFunction score) {
        double sum = 0;
        for (int k = 0; k < counts.length; k++) {
            sum += counts[k] * score.applyAsDouble('A' + k);
        }
        return sum;
    }

    private static double entropy(int[] counts, double[] bitsForACount) {
        double sum = 0;
        for (int count : counts) {
            sum += bitsForACount[count];
        }
        return sum;
    }

    private static double oiliness(int letter) {
        return switch (letter) {
            case 'C', 'F', 'I', 'L', 'M', 'V', 'W', 'Y' -> 1;
            case 'S', 'E', 'B' -> -0.5;
            case 'P' -> -1;
            default -> 0;
        };
    }

    private static double order(int letter) {
        return switch (letter) {
            case 'C', 'F', 'I', 'V', 'W', 'Y' -> 1;
            case 'L', 'M' -> 0.5;
            case 'G', 'S', 'B' -> -0.5;
            case 'P' -> -1;
            default -> 0;
        };
    }
}
