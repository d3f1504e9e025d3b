package org.gscsweep.driver.input.spec;

import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.YamlReader;

/**
 * An argument of the form {@code KEY=VALUE}.
 *
 * @param typedKey as it was spelt
 */
record Assignment(String typedKey, SpecNode value) {
    static Assignment parse(String argument, SourceLine place) {
        String[] keyAndValue = argument.split("=", 2);
        if (keyAndValue.length < 2) {
            throw place.error("expected KEY=VALUE, such as n=100");
        }
        String text = keyAndValue[1].strip();
        return new Assignment(
                keyAndValue[0],
                text.startsWith("[") || text.startsWith("{") || text.startsWith("\"")
                        ? YamlReader.read(text, line -> place)
                        : new SpecNode.Text(place, text));
    }

    String key() {
        return Names.standard(typedKey.replaceFirst("^grid\\.", ""));
    }
}
