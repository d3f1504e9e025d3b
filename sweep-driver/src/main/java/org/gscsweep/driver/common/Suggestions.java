package org.gscsweep.driver.common;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** What to offer for a name that is not known. */
public final class Suggestions {

    private Suggestions() {}

    /** The closest choice if one is close, otherwise all of them. */
    public static String suggestion(String given, Collection<String> choices) {
        return closest(given, choices)
                .map(best -> "did you mean `" + best + "`?")
                .orElseGet(() -> "the choices are " + String.join(", ", choices));
    }

    /** Empty if no choice is close enough to be what was meant. */
    public static Optional<String> closest(String given, Collection<String> choices) {
        String typed = UserText.abbreviate(given, UserText.LONGEST_QUOTE).toLowerCase(Locale.ROOT);
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String choice : choices) {
            int distance = editDistance(typed, choice);
            if (distance < least) {
                best = choice;
                least = distance;
            }
        }
        return least <= (typed.length() + 1) / 3 && least < best.length() ? Optional.of(best) : Optional.empty();
    }

    /** Counts a swap of neighbours as one edit, since that is the commonest slip. */
    private static int editDistance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int substitution = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(substitution, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
