package org.gscsweep.driver.spec;

import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.point.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One letter for each monomer, in its standard case.
 *
 * @param name that of its FASTA record
 */
record Sequence(String letters, @Nullable String name, SourceLine place) {
    /** Writes out the repeats of {@code H12P50H12} or {@code (H8P22)4}. */
    static Sequence typed(SpecNode item, LetterCase letterCase) {
        String text = item.asText("`sequence`");
        StringBuilder letters = new StringBuilder();
        int[] open = new int[Limits.YAML_DEPTH];
        int depth = 0;
        int unit = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isLetter(c)) {
                unit = letters.length();
                letters.append(c);
            } else if (c == '(' && depth < open.length) {
                open[depth++] = letters.length();
                unit = -1;
            } else if (c == ')' && depth > 0 && open[depth - 1] < letters.length()) {
                unit = open[--depth];
            } else if (c >= '1' && c <= '9' && unit >= 0) {
                double times = c - '0';
                for (; at + 1 < text.length() && text.charAt(at + 1) >= '0' && text.charAt(at + 1) <= '9'; at++) {
                    times = 10 * times + (text.charAt(at + 1) - '0');
                }
                requireShortEnough(unit + (letters.length() - unit) * times, item.place());
                letters.append(letters.substring(unit).repeat((int) times - 1));
                unit = -1;
            } else if (!Character.isWhitespace(c)) {
                throw item.place()
                        .error("the sequence cannot have " + UserText.quote(String.valueOf(c)) + " at position "
                                + (at + 1)
                                + "; write letters, with counts from 1 and brackets up to " + open.length
                                + " deep, such as (H8P22)4");
            }
        }
        if (depth > 0) {
            throw item.place().error("a bracket of the sequence is not closed");
        }
        requireShortEnough(letters.length(), item.place());
        return new Sequence(letterCase.letters(letters, item.place()), null, item.place());
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static void requireShortEnough(double letters, SourceLine place) {
        if (letters > Limits.SEQUENCE) {
            throw place.error(
                    "the sequence is longer than the limit of " + NumberText.count(Limits.SEQUENCE, "letter"));
        }
    }
}
