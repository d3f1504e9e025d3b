package org.gscsweep.driver.points.point;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.AminoAcids;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** Changes to a protein's sequence, each kind in order of position. */
public record Mutations(List<Substitution> substitutions, List<Splice> splices) {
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
    private static final Pattern HGVS = Pattern.compile("(?:^(?!p\\.)[\\w.()-]+:)?(?<![A-Za-z])p\\.|[()\\[\\]]");
    private static final Pattern BETWEEN = Pattern.compile("\\s*[+:/,;_]\\s*|\\s+");
    private static final Pattern ONE = Pattern.compile("(?i)([A-Z]{1,4})([1-9]\\d{0,8})([A-Z]{1,4}|=)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern PHOSPHATE = Pattern.compile("p([ST]|Ser|Thr)([1-9]\\d{0,8})");
    private static final Pattern RANGE = Pattern.compile(
            "(?i)(\\d)_(?=[A-Z]{0,3}\\d+(del|ins|dup))|((?:[Δ∆]|\\bdel(?:ta)?)[A-Z]{0,3}\\d+)_(?=[A-Z]{0,3}\\d+\\b)");
    /** HGVS's forms that give no one chain of known residues, each with what its refusal says. The first that is found counts. */
    private static final List<Map.Entry<Pattern, String>> NO_ONE_CHAIN = List.of(
            form("(^|:)[cgnmr]\\.", "changes nucleotides; give the change of the protein, as in p.Tyr5Phe"),
            form(
                    "\\([;+]\\)",
                    "does not say whether its changes are in one chain; if they are, write Y5F+K6E, and otherwise give each as a value of its own"),
            form("]\\s*[;+]\\s*(p\\.)?\\[", "is two alleles; give each as a value of its own"),
            form(
                    "\\[[^]]*[,/][^]]*]|=/",
                    "is a mixture of proteins; give each as a value of its own, or join the changes of one with `;`"),
            form(
                    "(?i:\\d(?!ins|del|dup)[A-Z*]{0,3}(fs|ext)|\\bTer\\d|(?<![A-Z\\d])\\*\\d)|fs(Ter|[*X])?\\d*\\b",
                    "depends on the gene, which is not known; give the variant as a `sequence`"),
            form("(^|[.(\\[])0(?!\\d)", "means that no protein is made"),
            form(
                    "[?^]|(?i:Xaa|ins[(\\[]?(\\*|Ter|X)?[(\\[]?\\d)|\\(\\w+_\\w+\\)[A-Za-z*]",
                    "does not say which residues the variant has; name them, or give the variant as a `sequence`"),
            form(
                    "\\[\\(?\\d+(_\\d+)?\\)?]",
                    "counts repeats; write out what is added or lost, as in Q18_Q19insQQQ or Q18_Q20del"));

    public Mutations(List<Substitution> substitutions) {
        this(substitutions, List.of());
    }

    private static Map.Entry<Pattern, String> form(String pattern, String refusal) {
        return Map.entry(Pattern.compile(pattern), refusal);
    }

    /** As in Y5F+S9B, ProteinGym's Y5F:S9B or HGVS, in any case and order. Throws {@link IllegalArgumentException}, naming the fault. */
    public static Mutations typed(String text) {
        for (Map.Entry<Pattern, String> form : NO_ONE_CHAIN) {
            if (form.getKey().matcher(text).find()) {
                throw new IllegalArgumentException(UserText.quote(text) + " " + form.getValue());
            }
        }
        return parse(text, true);
    }

    /** From the stored form, in which each letter is one residue, even in insALA. */
    public static Mutations parse(String text) {
        return parse(text, false);
    }

    private static Mutations parse(String text, boolean isTyped) {
        if (WILD_TYPE.matcher(text).matches()) {
            return new Mutations(List.of());
        }
        Map<Integer, Substitution> byPosition = new TreeMap<>();
        List<Splice> splices = new ArrayList<>();
        for (String word : BETWEEN.split(
                RANGE.matcher(HGVS.matcher(text).replaceAll("").strip()).replaceAll("$1$3~"), -1)) {
            Optional<Splice> splice = Splice.parse(word, isTyped);
            if (splice.isPresent()) {
                splices.add(splice.get());
                continue;
            }
            Matcher parts = ONE.matcher(PHOSPHATE.matcher(word).replaceFirst("$1$2p$1"));
            if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "a mutation is written as in Y5F or p.Tyr5Phe, Y5_G9del or Q20*, or Y5F+S9B for two at once, but this is "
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
        splices.sort(Comparator.comparingInt(splice -> splice.first().position()));
        for (int k = 0; k < splices.size(); k++) {
            Splice own = splices.get(k);
            if (byPosition.keySet().stream().anyMatch(own::removes)
                    || (k + 1 < splices.size()
                            && (own.removes(splices.get(k + 1).first().position())
                                    || own.first().position()
                                            == splices.get(k + 1).first().position()))) {
                throw new IllegalArgumentException(
                        UserText.quote(text) + " changes residues that " + own + " changes too");
            }
        }
        return new Mutations(List.copyOf(byPosition.values()), List.copyOf(splices));
    }

    static char letter(String code) {
        return code.length() == 1
                ? Character.toUpperCase(code.charAt(0))
                : AminoAcids.letter(code).orElseThrow(() -> AminoAcids.unsupported(code, code));
    }

    /** With every letter that a splice left out. Throws {@link IllegalArgumentException} where the wild type has another. */
    public Mutations on(String wildType) {
        substitutions.forEach(one -> requireAt(wildType, one.position, Optional.of(one.from), one));
        return new Mutations(
                substitutions,
                splices.stream().map(splice -> splice.on(wildType)).toList());
    }

    static void requireAt(String wildType, int position, Optional<Character> letter, Object mutation) {
        if (position > wildType.length()
                || letter.filter(given -> given != wildType.charAt(position - 1))
                        .isPresent()) {
            throw new IllegalArgumentException("the mutation " + mutation + " does not fit the sequence, which has "
                    + (position > wildType.length()
                            ? NumberText.count(wildType.length(), "residue")
                            : wildType.charAt(position - 1) + " at position " + position)
                    + "; positions count from 1");
        }
    }

    /** Where each begins, in order. */
    public IntStream positions() {
        return IntStream.concat(
                        substitutions.stream().mapToInt(Substitution::position),
                        splices.stream().mapToInt(splice -> splice.first().position()))
                .sorted();
    }

    /** Of a cell of the column, for sorting: where its first change is, or 0. */
    public static double rank(@Nullable Object cell) {
        Matcher number = NUMBER.matcher(String.valueOf(cell));
        return number.find() ? Double.parseDouble(number.group()) : 0;
    }

    /** As stored, without any that changes nothing. */
    public String text() {
        return Stream.concat(substitutions.stream().filter(one -> one.from != one.to), splices.stream())
                .map(Object::toString)
                .sorted(Comparator.comparingDouble(Mutations::rank))
                .reduce((first, second) -> first + "+" + second)
                .orElse(NONE);
    }
}
