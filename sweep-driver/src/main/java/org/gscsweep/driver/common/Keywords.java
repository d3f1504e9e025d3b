package org.gscsweep.driver.common;

import java.util.Locale;

/** Enum constants as the words that stand for them in specs and tables. */
public final class Keywords {

    private Keywords() {}

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
