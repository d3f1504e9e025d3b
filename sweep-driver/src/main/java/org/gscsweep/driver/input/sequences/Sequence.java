package org.gscsweep.driver.input.sequences;

import java.util.List;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.point.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A value of the axis {@code sequence}: at first as it was written, and then, once a model has read it, a letter for each
 * monomer. A FASTA record may keep other characters, and then its place is that of the first.
 *
 * @param isRecord whether it is from FASTA, which has no repeats
 */
public record Sequence(String letters, @Nullable String name, SourceLine place, boolean isRecord) {

    /** What was typed or pasted, which may be whole FASTA entries. */
    public static List<Sequence> typed(SpecNode item) {
        String text = item.asText("`sequence`").replace('\u00a0', ' ');
        return text.startsWith(">")
                ? FastaReader.pasted(text, item.place())
                : List.of(new Sequence(text, null, item.place(), false));
    }

    public Sequence withLetters(String other) {
        return new Sequence(other, name, place, isRecord);
    }

    public Sequence named(@Nullable String other) {
        return new Sequence(letters, other, place, isRecord);
    }

    /** With no spaces, and with the repeats of {@code H12P50H12} or {@code (H8P22)4} written out. */
    public String spelledOut() {
        return isRecord ? letters.replaceAll("\\s|\\*$", "") : withoutRepeats(letters, place);
    }

    private static String withoutRepeats(String text, SourceLine place) {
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
                requireShortEnough(unit + (letters.length() - unit) * times, place);
                letters.append(letters.substring(unit).repeat((int) times - 1));
                unit = -1;
            } else if (!Character.isWhitespace(c)) {
                throw place.error("the sequence cannot have " + UserText.quote(String.valueOf(c)) + " at position "
                        + (at + 1)
                        + "; write letters, with counts from 1 and brackets up to " + open.length
                        + " deep, such as (H8P22)4");
            }
        }
        if (depth > 0) {
            throw place.error("a bracket of the sequence is not closed");
        }
        requireShortEnough(letters.length(), place);
        return letters.toString();
    }

    /** For a record, which is read without these checks. */
    public void requireOnlyLetters() {
        if (letters.isEmpty()) {
            throw place.error("the record " + UserText.quote(String.valueOf(name)) + " has no letters");
        }
        requireShortEnough(letters.length(), place);
        for (int i = 0; i < letters.length(); i++) {
            if (!isLetter(letters.charAt(i))) {
                throw place.error(
                        UserText.quote(String.valueOf(name)) + " has " + UserText.quote(letters.substring(i, i + 1))
                                + " at position " + (i + 1) + "; a record holds letters only, and may end in `*`");
            }
        }
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static void requireShortEnough(double letters, SourceLine place) {
        if (letters > Limits.SEQUENCE) {
            throw tooLong(place);
        }
    }

    static BadInputException tooLong(SourceLine place) {
        return place.error("the sequence is longer than the limit of " + NumberText.count(Limits.SEQUENCE, "letter"));
    }
}
