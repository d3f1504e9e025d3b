package org.gscsweep.driver.common;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Enum constants as the words that stand for them in specs and tables. */
public final class Keywords {

    private Keywords() {}

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** As in "gsc, kinetics or mc". */
    public static String alternatives(Stream<String> words) {
        return words.collect(Collectors.joining(", ")).replaceFirst(", (?=[^,]*$)", " or ");
    }
}
