package org.gscsweep.driver.point;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/** Substitutions in a protein's sequence, in order of position. */
public record Mutations(List<Substitution> substitutions) {
    /** Its position counts from 1. */
    public record Substitution(char from, int position, char to) {
        @Override
        public String toString() {
            return "" + from + position + to;
        }
    }

    private static final String NONE = "none";
    private static final Pattern ONE = Pattern.compile("([A-Z])([1-9]\\d{0,8})([A-Z])");

    /** In any case and order. Throws {@link IllegalArgumentException}, naming the fault. */
    public static Mutations parse(String text) {
        if (text.equalsIgnoreCase(NONE) || text.equalsIgnoreCase("wt")) {
            return new Mutations(List.of());
        }
        Map<Integer, Substitution> byPosition = new TreeMap<>();
        for (String word : text.toUpperCase(Locale.ROOT).split("\\+", -1)) {
            Matcher parts = ONE.matcher(word.strip());
            if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "a mutation is written as in Y5F, or Y5F+S9B for two at once, but this is "
                                + UserText.quote(text));
            }
            Substitution one = new Substitution(
                    parts.group(1).charAt(0),
                    Integer.parseInt(parts.group(2)),
                    parts.group(3).charAt(0));
            if (byPosition.put(one.position, one) != null) {
                throw new IllegalArgumentException(
                        UserText.quote(text) + " changes position " + one.position + " twice");
            }
        }
        return new Mutations(List.copyOf(byPosition.values()));
    }

    /** Throws {@link IllegalArgumentException} where the wild type does not have the letter that is replaced. */
    public String applyTo(String wildType) {
        char[] letters = wildType.toCharArray();
        for (Substitution one : substitutions) {
            if (one.position > letters.length || letters[one.position - 1] != one.from) {
                throw new IllegalArgumentException("the mutation " + one + " does not fit the sequence, which has "
                        + (one.position > letters.length
                                ? NumberText.count(letters.length, "residue")
                                : letters[one.position - 1] + " at position " + one.position)
                        + "; positions count from 1");
            }
            letters[one.position - 1] = one.to;
        }
        return new String(letters);
    }

    /** As stored, without any that changes nothing. */
    public String text() {
        return substitutions.stream()
                .filter(one -> one.from != one.to)
                .map(Substitution::toString)
                .reduce((first, second) -> first + "+" + second)
                .orElse(NONE);
    }
}
