package org.gscsweep.driver.input.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Parameter;

/** Keys and keywords in all the ways that people spell them. */
public final class Names {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s-]+");
    private static final Pattern INDEX = Pattern.compile(
            "|DifferingKeys: ?[\\d.]+|(?i:index)|level_\\d+|X(\\.\\d+)?|\\.{3}\\d+|(?i:row[._]?names?)|rn");
    private static final Map<String, String> ALIASES =
            Map.of("lambda", "stiffness", "λ", "stiffness", "κ", "kappa", "u_0", "u0", "armlength", "arm_length");

    private static final Map<String, Parameter> PARAMETERS = Arrays.stream(Parameter.values())
            .filter(Parameter::isSettable)
            .collect(Collectors.toMap(Parameter::column, Function.identity()));

    /** What other programs' tables call our parameters. These are offered, and not read, since their units may differ. */
    private static final Map<Parameter, Pattern> ELSEWHERE = Map.of(
            Parameter.SEQUENCE,
                    Pattern.compile("seqs?|sequences|fasta|(aa|protein|mutated|target|idr|wt)_?seq(uence)?"),
            Parameter.SEQUENCE_NAME,
                    Pattern.compile(
                            "names?|(seq|protein|entry)_?(name|id)|entry|id|protein|header|uniprot(_?id)?|accession"),
            Parameter.TEMPERATURE, Pattern.compile("t|temp|(t|temp|temperature)_?[(\\[_].*"),
            Parameter.IONIC_STRENGTH, Pattern.compile("ionic.*|salt.*|nacl.*|cs"),
            Parameter.MUTATIONS, Pattern.compile("mutants?|mutation|variants?|hgvs(_pro|p)?"));

    private Names() {}

    /** The parameter that an unknown name may stand for. */
    public static Optional<String> meant(String name, Collection<String> offered) {
        String plain = standard(name);
        return ELSEWHERE.entrySet().stream()
                .filter(other -> other.getValue().matcher(plain).matches())
                .map(other -> other.getKey().column())
                .filter(offered::contains)
                .findFirst()
                .or(() -> Suggestions.closest(plain, offered));
    }

    /** Lower case with underscores, U⁰ as u0, and aliases resolved. */
    public static String standard(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        String joined = SEPARATORS.matcher(plain).replaceAll("_");
        return ALIASES.getOrDefault(joined, joined);
    }

    /** Whether a column has no name, or one that pandas or R gives to the row index. */
    public static boolean isIndex(String name) {
        return INDEX.matcher(name.strip()).matches();
    }

    /** Whether a key or a column is marked as none of ours. */
    public static boolean isUsersOwn(String name) {
        return standard(name).startsWith("x_");
    }

    public static Optional<Parameter> parameter(String name) {
        return Optional.ofNullable(PARAMETERS.get(standard(name)));
    }

    public static Parameter requireParameter(SpecNode.Text key) {
        return parameter(key.text()).orElseThrow(() -> unknownKey(key, "", parameterNames()));
    }

    public static List<String> parameterNames() {
        return Arrays.stream(Parameter.values())
                .filter(Parameter::isSettable)
                .map(Parameter::column)
                .toList();
    }

    public static BadInputException unknownKey(SpecNode.Text key, String where, Collection<String> keys) {
        String name = standard(key.text());
        List<String> aliases = ALIASES.keySet().stream()
                .filter(alias -> keys.contains(ALIASES.get(alias)))
                .sorted()
                .toList();
        boolean nearAnAlias = Suggestions.closest(name, keys).isEmpty()
                && Suggestions.closest(name, aliases).isPresent();
        String advice = name.matches("\\d+_\\d+.*")
                ? "within { }, a value with commas needs quotes, as in domains: \"6-82,95-172\""
                : name.contains(":") || name.contains("=")
                        ? "write a colon and a space between a key and its value"
                        : Suggestions.notModelled(name)
                                .orElseGet(() -> Suggestions.suggestion(
                                        meant(name, keys).orElse(name), nearAnAlias ? aliases : keys));
        String what = where.isEmpty()
                ? "parameter " + UserText.quote(key.text())
                : "key " + UserText.quote(key.text()) + " " + where;
        return key.place().error("unknown " + what + ": " + advice);
    }
}
