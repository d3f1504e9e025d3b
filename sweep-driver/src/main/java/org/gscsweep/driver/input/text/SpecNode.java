package org.gscsweep.driver.input.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.UserText;

/** A node of a spec. Scalars stay text, so that YAML's own guesses at types never apply. */
public sealed interface SpecNode {
    SourceLine place();

    /** A scalar; empty where a key has nothing after it. */
    record Text(SourceLine place, String text) implements SpecNode {}

    /** A null that is written out, as programs do for what does not apply. It stands for the default. */
    record Null(SourceLine place) implements SpecNode {}

    record Items(SourceLine place, List<SpecNode> items) implements SpecNode {}

    record Entry(Text key, SpecNode value) {}

    /** A map, in the order written. */
    record Entries(SourceLine place, List<Entry> entries) implements SpecNode {}

    default boolean isEmpty() {
        return this instanceof Null
                || (this instanceof Text scalar && scalar.text().isEmpty());
    }

    default String asText(String what) {
        if (this instanceof Text scalar && !scalar.text().isBlank()) {
            return scalar.text().strip();
        }
        throw place().error(what
                + (this instanceof Text || this instanceof Null ? " has no value" : " must be a single value"));
    }

    /** A list's items, or anything else as a list of one. */
    default List<SpecNode> asList() {
        return this instanceof Items list ? list.items() : List.of(this);
    }

    default List<Entry> asEntries(String what, String example) {
        if (this instanceof Entries map) {
            return map.entries();
        }
        throw place().error(what + " must be a map, such as " + example);
    }

    /** A map's values by their keys' standard spellings, each of which must be one of {@code keys}, once. Nulls are left out. */
    default Map<String, SpecNode> asMap(String what, List<String> keys, String example) {
        Map<String, SpecNode> values = new LinkedHashMap<>();
        for (Entry entry : asEntries(what, example)) {
            String key = Names.standard(entry.key().text());
            if (!keys.contains(key)) {
                throw Names.unknownKey(entry.key(), "in " + what, keys);
            }
            if (values.put(key, entry.value()) != null) {
                throw entry.key().place().error(UserText.quote(key) + " is given twice in " + what + "; keep one");
            }
        }
        values.values().removeIf(Null.class::isInstance);
        return values;
    }

    /** The leaves of nested lists. */
    default List<SpecNode> flattened() {
        List<SpecNode> leaves = new ArrayList<>();
        for (SpecNode item : asList()) {
            leaves.addAll(item instanceof Items ? item.flattened() : List.of(item));
        }
        return leaves;
    }
}
