package org.gscsweep.driver.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.compact.IntColumn;
import org.gscsweep.driver.compact.LazyList;
import org.gscsweep.driver.compact.TextPool;
import org.gscsweep.driver.point.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One letter for each monomer. A FASTA record may have other characters too, and then its place is that of the first.
 *
 * @param name that of its FASTA record
 */
record Sequence(String letters, @Nullable String name, SourceLine place) {
    /** Writes out the repeats of {@code H12P50H12} or {@code (H8P22)4}. */
    static Sequence typed(SpecNode item) {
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
        return new Sequence(letters.toString(), null, item.place());
    }

    /** In their standard case. Those that are then equal become one, which has all their names. */
    static List<Sequence> distinct(List<Sequence> sequences, LetterCase letterCase, Notices notices) {
        TextPool standard = new TextPool();
        IntColumn sources = new IntColumn();
        Map<Integer, String> joinedNames = new HashMap<>();
        for (int k = 0; k < sequences.size(); k++) {
            Sequence given = sequences.get(k);
            int number = standard.add(letterCase.letters(given.letters, given.place));
            if (number == sources.size()) {
                sources.add(k);
                continue;
            }
            String earlier = joinedNames.getOrDefault(number, sequences.get(sources.get(number)).name);
            if (earlier == null) {
                sources.set(number, k);
            } else if (given.name != null) {
                notices.once(
                        "same sequence",
                        given.place + ": records with the same letters are one point, which takes all their names");
                joinedNames.put(number, earlier + "," + given.name);
            }
        }
        return new LazyList<>(sources.size(), number -> {
            Sequence source = sequences.get(sources.get(number));
            return new Sequence(standard.get(number), joinedNames.getOrDefault(number, source.name), source.place);
        });
    }

    /** For a record, which is read without these checks. */
    void requireOnlyLetters() {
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

    static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static void requireShortEnough(double letters, SourceLine place) {
        if (letters > Limits.SEQUENCE) {
            throw place.error(
                    "the sequence is longer than the limit of " + NumberText.count(Limits.SEQUENCE, "letter"));
        }
    }
}
