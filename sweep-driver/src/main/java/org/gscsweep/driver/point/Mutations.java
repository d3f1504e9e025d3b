package org.gscsweep.driver.point;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.AminoAcids;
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
    private static final Pattern WILD_TYPE = Pattern.compile("(?i)none|_?wt|wild[ _-]?type|_sy|p\\.\\(?=\\)?");
    // HGVS: an optional reference sequence, and brackets round a prediction or round the changes of one allele.
    private static final Pattern HGVS = Pattern.compile("(?:^[\\w.()-]+:)?(?<![A-Za-z])p\\.|[()\\[\\]]");
    private static final Pattern BETWEEN = Pattern.compile("\\s*[+:/,;_]\\s*|\\s+");
    private static final Pattern ONE = Pattern.compile("(?i)([A-Z]{1,4})([1-9]\\d{0,8})([A-Z]{1,4}|=)");
    private static final Pattern PHOSPHATE = Pattern.compile("p([ST]|Ser|Thr)([1-9]\\d{0,8})");
    private static final Pattern OTHER_CHANGE = Pattern.compile("(?i).*(del|ins|dup|fs|ext|\\dter|\\*).*");

    /** As in Y5F+S9B, ProteinGym's Y5F:S9B or HGVS, in any case and order. Throws {@link IllegalArgumentException}, naming the fault. */
    public static Mutations parse(String text) {
        if (WILD_TYPE.matcher(text).matches()) {
            return new Mutations(List.of());
        }
        refuseWhatIsNoSubstitution(text);
        Map<Integer, Substitution> byPosition = new TreeMap<>();
        for (String word : BETWEEN.split(HGVS.matcher(text).replaceAll("").strip(), -1)) {
            Matcher parts = ONE.matcher(PHOSPHATE.matcher(word).replaceFirst("$1$2p$1"));
            if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "a mutation is written as in Y5F or p.Tyr5Phe, or Y5F+S9B for two at once, but this is "
                                + UserText.quote(text));
            }
            char from = letter(parts.group(1));
            Substitution one = new Substitution(
                    from, Integer.parseInt(parts.group(2)), parts.group(3).equals("=") ? from : letter(parts.group(3)));
            if (byPosition.put(one.position, one) != null) {
                throw new IllegalArgumentException(
                        UserText.quote(text) + " changes position " + one.position + " twice");
            }
        }
        return new Mutations(List.copyOf(byPosition.values()));
    }

    private static void refuseWhatIsNoSubstitution(String text) {
        String cause = text.matches("(.*:)?[cgnmr]\\..*")
                ? " changes nucleotides; give the change of the protein, as in p.Tyr5Phe"
                : text.matches(".*]\\s*;\\s*\\[.*")
                        ? " is two alleles; give each as a value of its own"
                        : OTHER_CHANGE.matcher(text).matches()
                                ? " changes the protein's length, and `mutations` takes substitutions only; give the variant as a `sequence`"
                                : "";
        if (!cause.isEmpty()) {
            throw new IllegalArgumentException(UserText.quote(text) + cause);
        }
    }

    private static char letter(String code) {
        return code.length() == 1
                ? Character.toUpperCase(code.charAt(0))
                : AminoAcids.letter(code).orElseThrow(() -> AminoAcids.unsupported(code, code));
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
