package org.gscsweep.driver.input.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.SpecNode;

/**
 * A fixed set of things that a spec picks from by name.
 *
 * @param what one of them, as an error calls it
 * @param synonyms other names that are accepted, but not offered
 */
record Choices<T>(String what, List<T> values, Function<T, String> nameOf, Map<String, T> synonyms) {
    static <T> Choices<T> of(String what, List<T> values, Function<T, String> nameOf) {
        return new Choices<>(what, values, nameOf, Map.of());
    }

    static <E extends Enum<E>> Choices<E> of(String what, E[] constants) {
        return of(what, List.of(constants), Keywords::lowerCase);
    }

    Choices<T> withSynonyms(Map<String, T> others) {
        return new Choices<>(what, values, nameOf, others);
    }

    List<String> names() {
        return values.stream().map(nameOf).toList();
    }

    T read(SpecNode item) {
        String given = item.asText(what);
        String word = Names.standard(given);
        return values.stream()
                .filter(value -> nameOf.apply(value).equals(word))
                .findFirst()
                .or(() -> Optional.ofNullable(synonyms.get(word)))
                .orElseThrow(() -> item.place()
                        .error("unknown " + what + " " + UserText.quote(given) + ": "
                                + Suggestions.suggestion(given, names())));
    }

    /** The name under which the choice is stored. */
    String readName(SpecNode item) {
        return nameOf.apply(read(item));
    }
}
