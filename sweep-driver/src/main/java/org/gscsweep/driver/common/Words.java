package org.gscsweep.driver.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;

/** Numbers, names and suggestions as they appear in messages. Nothing here depends on the locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The user's own text, cut short and made safe for a terminal. */
    public static String quote(String text) {
        return "`" + printable(abbreviate(text, LONGEST_QUOTE)) + "`";
    }

    public static String abbreviate(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length - 1) + "…";
    }

    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** The closest choice if one is close, otherwise all of them. */
    public static String suggestion(String given, Collection<String> choices) {
        String typed = abbreviate(given, LONGEST_QUOTE).toLowerCase(Locale.ROOT);
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String choice : choices) {
            int distance = editDistance(typed, choice);
            if (distance < least) {
                best = choice;
                least = distance;
            }
        }
        return least <= (typed.length() + 1) / 3 && least < best.length()
                ? "did you mean `" + best + "`?"
                : "the choices are " + String.join(", ", choices);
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

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** "1 point", "2,000 points". */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The shortest decimal that reads back as the same double; unlike Double.toString, the same on every JDK. */
    public static String exact(double value) {
        for (int digits = 1; Double.isFinite(value); digits++) {
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return decimal(rounded);
            }
        }
        return Double.toString(value);
    }

    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? decimal(new BigDecimal(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    private static String decimal(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 12
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** HHHPP as H3P2. */
    public static String runLengths(String letters) {
        StringBuilder brief = new StringBuilder();
        for (int start = 0, end = 1; start < letters.length(); end++) {
            if (end == letters.length() || letters.charAt(end) != letters.charAt(start)) {
                brief.append(letters.charAt(start)).append(end - start > 1 ? Integer.toString(end - start) : "");
                start = end;
            }
        }
        return brief.toString();
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return rounded(seconds, 2) + " s";
        }
        if (seconds < 6000) {
            return rounded(seconds / 60, 2) + " min";
        }
        return seconds < 2e5 ? rounded(seconds / 3600, 2) + " h" : rounded(seconds / 86_400, 2) + " days";
    }

    public static String bytes(double bytes) {
        return bytes < 1e9 ? rounded(bytes / 1e6, 2) + " MB" : rounded(bytes / 1e9, 2) + " GB";
    }

    /** One word of a command that the user may paste into a shell. */
    public static String shellWord(String text) {
        return text.matches("[\\w./:@%+=,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** The first line of the innermost cause, which is where Spark and Hadoop keep the reason. */
    public static String rootCause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof RunFailedException)) {
            root = root.getCause();
        }
        String message = root.getMessage();
        String line = message == null ? "" : message.lines().findFirst().orElse("");
        return line.isBlank() ? root.getClass().getSimpleName() : line;
    }
}
