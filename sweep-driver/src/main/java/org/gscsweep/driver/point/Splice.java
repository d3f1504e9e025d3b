package org.gscsweep.driver.point;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;

/**
 * A change of a protein's length, as HGVS writes it.
 *
 * @param first like {@code last}, with its letter if that was given
 * @param inserted the letters that it puts in
 */
public record Splice(Kind kind, Place first, Place last, String inserted) {
    public enum Kind {
        DEL,
        DELINS,
        /** Between two neighbours. */
        INS,
        DUP,
        /** The residue and all after it are gone. */
        STOP
    }

    /** From 1. */
    public record Place(int position, Optional<Character> letter) {
        @Override
        public String toString() {
            return letter.map(String::valueOf).orElse("") + position;
        }
    }

    private static final String PLACE = "([A-Z]{3}|[A-Z])?([1-9]\\d{0,8})";
    private static final String RANGE = PLACE + "(?:[~–-]" + PLACE + ")?";
    private static final Pattern HGVS = Pattern.compile("(?i)" + RANGE + "(delins|del|ins|dup|\\*|ter|stop)([A-Z]*)");
    private static final Pattern DELTA = Pattern.compile("(?iu)(?:[Δ∆]|del|delta)" + RANGE);

    /** Empty for any other word. A range has ~ in place of its underscore. Throws {@link IllegalArgumentException} for a faulty one. */
    static Optional<Splice> parse(String word) {
        Matcher delta = DELTA.matcher(word);
        Matcher parts = delta.matches() ? delta : HGVS.matcher(word);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String change = delta.matches()
                ? "DEL"
                : parts.group(5).toUpperCase(Locale.ROOT).replaceFirst("\\*|TER", "STOP");
        Place first = place(parts, 1);
        Splice splice = new Splice(
                Kind.valueOf(change),
                first,
                parts.group(4) == null ? first : place(parts, 3),
                delta.matches() ? "" : letters(parts.group(6)));
        int span = splice.last.position - first.position;
        if (span < 0
                || splice.inserted.isEmpty() == (splice.kind == Kind.INS || splice.kind == Kind.DELINS)
                || (splice.kind == Kind.INS && span != 1)
                || (splice.kind == Kind.STOP && span != 0)) {
            throw new IllegalArgumentException(UserText.quote(word.replace('~', '_'))
                    + " is not written as in Y5del, Y5_G9del, Y5_G6insAA, Y5_G9delinsW, Y5dup or Q20*");
        }
        return Optional.of(splice);
    }

    private static Place place(Matcher parts, int group) {
        return new Place(
                Integer.parseInt(parts.group(group + 1)),
                Optional.ofNullable(parts.group(group)).map(Mutations::letter));
    }

    private static String letters(String codes) {
        return codes.matches("([A-Z][a-z]{2})+")
                ? Pattern.compile("...")
                        .matcher(codes)
                        .results()
                        .map(code -> String.valueOf(Mutations.letter(code.group())))
                        .collect(Collectors.joining())
                : codes.toUpperCase(Locale.ROOT);
    }

    /** With the wild type's letters, so that each way to write it is one point. Throws if they are others. */
    Splice on(String wildType) {
        UnaryOperator<Place> named = place -> {
            Mutations.requireAt(wildType, place.position, place.letter, this);
            return new Place(place.position, Optional.of(wildType.charAt(place.position - 1)));
        };
        return new Splice(kind, named.apply(first), named.apply(last), inserted);
    }

    boolean removes(int position) {
        return position >= first.position
                && (kind == Kind.STOP || (position <= last.position && (kind == Kind.DEL || kind == Kind.DELINS)));
    }

    /** What it puts in after a position. */
    String after(int position, String wildType) {
        if (position != (kind == Kind.INS ? first : last).position) {
            return "";
        }
        return kind == Kind.DUP ? wildType.substring(first.position - 1, last.position) : inserted;
    }

    @Override
    public String toString() {
        return first
                + (last.position == first.position ? "" : "_" + last)
                + (kind == Kind.STOP ? "*" : Keywords.lowerCase(kind))
                + inserted;
    }
}
