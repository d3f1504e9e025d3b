package org.gscsweep.driver.points.point;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.AminoAcids;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;

/**
 * A change of a protein's length, as HGVS writes it.
 *
 * @param first like {@code last}, with its letter if that was given
 * @param letters those that it puts in, of which the last may be {@code *} for a stop. Of a deletion or a duplication,
 *     those that it was said to cover, until {@link #on} has checked them
 */
public record Splice(Kind kind, Place first, Place last, String letters) {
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
    private static final Pattern HGVS = Pattern.compile("(?i)" + RANGE + "(delins|del|ins|dup|\\*|ter|stop)([A-Z*]*)");
    private static final Pattern DELTA = Pattern.compile("(?iu)(?:[Δ∆]|del|delta)" + RANGE);

    private static final Pattern CODE = Pattern.compile("[A-Za-z]{3}|\\*");
    private static final String STOP_SIGN = "*";

    /** Empty for any other word. A range has ~ in place of its underscore. Throws {@link IllegalArgumentException} for a faulty one. */
    static Optional<Splice> parse(String word, boolean isTyped) {
        Matcher delta = DELTA.matcher(word);
        Matcher parts = delta.matches() ? delta : HGVS.matcher(word);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Kind kind = delta.matches()
                ? Kind.DEL
                : Kind.valueOf(parts.group(5).toUpperCase(Locale.ROOT).replaceFirst("\\*|TER", "STOP"));
        Place first = place(parts, 1);
        Place last = parts.group(4) == null ? first : place(parts, 3);
        int span = last.position - first.position;
        String written = delta.matches() ? "" : parts.group(6);
        boolean hasCodes = parts.group(1) != null && parts.group(1).length() > 1;
        String letters = isTyped ? letters(written, hasCodes, kind) : written;
        if (span < 0
                || !letters.matches("[A-Z]*\\*?")
                || !switch (kind) {
                    case INS -> span == 1 && !letters.isEmpty();
                    case DELINS -> !letters.isEmpty();
                    case DEL, DUP -> letters.isEmpty() || letters.length() == span + 1;
                    case STOP -> span == 0 && letters.isEmpty();
                }) {
            throw new IllegalArgumentException(UserText.quote(word.replace('~', '_'))
                    + " is not written as in Y5del, Y5_G9del, Y5_G6insAA, Y5_G6insA*, Y5_G9delinsW, Y5dup or Q20*");
        }
        return Optional.of(new Splice(kind, first, last, letters));
    }

    private static boolean putsIn(Kind kind) {
        return kind == Kind.INS || kind == Kind.DELINS;
    }

    private static Place place(Matcher parts, int group) {
        return new Place(
                Integer.parseInt(parts.group(group + 1)),
                Optional.ofNullable(parts.group(group)).map(Mutations::letter));
    }

    /**
     * One letter for each residue. Text that is neither codes nor letters of one case comes back as it is.
     *
     * @param hasCodes whether the change names its place by a three-letter code, which then settles what ALA means
     */
    private static String letters(String written, boolean hasCodes, Kind kind) {
        if (written.matches("([A-Z][a-z]{2}|\\*)+")) {
            return decoded(written);
        }
        String capitals = written.toUpperCase(Locale.ROOT);
        if (!written.equals(capitals) && !written.equals(written.toLowerCase(Locale.ROOT))) {
            return written;
        }
        boolean spellsCodes = capitals.matches("([A-Z]{3})+\\*?")
                && CODE.matcher(capitals)
                        .results()
                        .map(MatchResult::group)
                        .allMatch(
                                code -> isStop(code) || AminoAcids.letter(code).isPresent());
        if (spellsCodes && !hasCodes && putsIn(kind)) {
            throw new IllegalArgumentException(UserText.quote("ins" + written)
                    + " may be three-letter codes or single letters; write codes with small letters, as in insAla for one"
                    + " residue and insAlaLeuAla for three");
        }
        return spellsCodes && hasCodes ? decoded(capitals) : capitals;
    }

    private static String decoded(String codes) {
        return CODE.matcher(codes)
                .results()
                .map(code -> isStop(code.group()) ? STOP_SIGN : String.valueOf(Mutations.letter(code.group())))
                .collect(Collectors.joining());
    }

    private static boolean isStop(String code) {
        return code.equals(STOP_SIGN) || code.equalsIgnoreCase("Ter");
    }

    /** The residues that it puts in, other than by duplication. */
    public String inserted() {
        return putsIn(kind) ? letters.replace(STOP_SIGN, "") : "";
    }

    /** With the wild type's letters, so that each way to write it is one point. Throws if they are others. */
    Splice on(String wildType) {
        UnaryOperator<Place> named = place -> {
            Mutations.requireAt(wildType, place.position, place.letter, this);
            return new Place(place.position, Optional.of(wildType.charAt(place.position - 1)));
        };
        for (int k = 0; !putsIn(kind) && k < letters.length(); k++) {
            Mutations.requireAt(wildType, first.position + k, Optional.of(letters.charAt(k)), this);
        }
        Place start = named.apply(first);
        Place end = named.apply(last);
        // A stop with nothing put in before it is a plain truncation.
        if (letters.equals(STOP_SIGN)) {
            Place stop = kind == Kind.INS ? end : start;
            return new Splice(Kind.STOP, stop, stop, "");
        }
        return new Splice(kind, start, end, putsIn(kind) ? letters : "");
    }

    boolean removes(int position) {
        boolean endsTheChain = kind == Kind.STOP || letters.endsWith(STOP_SIGN);
        return position >= (kind == Kind.INS ? last : first).position
                && (endsTheChain || (position <= last.position && (kind == Kind.DEL || kind == Kind.DELINS)));
    }

    /** What it puts in after a position. */
    String after(int position, String wildType) {
        if (position != (kind == Kind.INS ? first : last).position) {
            return "";
        }
        return kind == Kind.DUP ? wildType.substring(first.position - 1, last.position) : inserted();
    }

    @Override
    public String toString() {
        return first
                + (last.position == first.position ? "" : "_" + last)
                + (kind == Kind.STOP ? STOP_SIGN : Keywords.lowerCase(kind))
                + letters;
    }
}
