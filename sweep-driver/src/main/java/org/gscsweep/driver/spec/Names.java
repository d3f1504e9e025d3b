package org.gscsweep.driver.spec;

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
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.point.Parameter;

/** Keys and keywords in all the ways that people spell them. */
final class Names {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s-]+");
    private static final Map<String, String> ALIASES =
            Map.of("lambda", "stiffness", "λ", "stiffness", "κ", "kappa", "u_0", "u0", "armlength", "arm_length");
    private static final Map<String, String> SYNONYMS = Map.of("linear", "open", "lin", "linear");
    private static final Map<String, Parameter> PARAMETERS = Arrays.stream(Parameter.values())
            .filter(Parameter::isSettable)
            .collect(Collectors.toMap(Parameter::column, Function.identity()));

    private Names() {}

    /** Lower case with underscores, U⁰ as u0, and aliases resolved. */
    static String standard(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        String joined = SEPARATORS.matcher(plain).replaceAll("_");
        return ALIASES.getOrDefault(joined, joined);
    }

    static Optional<Parameter> parameter(String name) {
        return Optional.ofNullable(PARAMETERS.get(standard(name)));
    }

    static Parameter requireParameter(SpecNode.Text key) {
        return parameter(key.text()).orElseThrow(() -> unknownKey(key, "", parameterNames()));
    }

    static List<String> parameterNames() {
        return Arrays.stream(Parameter.values())
                .filter(Parameter::isSettable)
                .map(Parameter::column)
                .toList();
    }

    static BadInputException unknownKey(SpecNode.Text key, String where, Collection<String> keys) {
        String name = standard(key.text());
        String advice = Suggestions.suggestion(name, keys);
        if (name.contains(":") || name.contains("=")) {
            advice = "write a colon and a space between a key and its value";
        } else if (keys.contains("stiffness")
                && Suggestions.suggestion(name, List.of("lambda")).startsWith("did")) {
            advice = "did you mean `lambda`?";
        }
        String what = where.isEmpty()
                ? "parameter " + UserText.quote(key.text())
                : "key " + UserText.quote(key.text()) + " " + where;
        return key.place().error("unknown " + what + ": " + advice);
    }

    /** One of a fixed set of words. */
    static String choice(SpecNode item, String what, List<String> choices) {
        String given = item.asText(what);
        String word = standard(given);
        int index = choices.indexOf(choices.contains(word) ? word : SYNONYMS.getOrDefault(word, word));
        if (index < 0) {
            throw item.place()
                    .error("unknown " + what + " " + UserText.quote(given) + ": "
                            + Suggestions.suggestion(given, choices));
        }
        return choices.get(index);
    }

    static List<String> of(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Keywords::lowerCase).toList();
    }
}
