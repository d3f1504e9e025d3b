package org.gscsweep.driver.common;

/** Users' own text, made safe for a message, a terminal or a shell. */
public final class UserText {
    static final int LONGEST_QUOTE = 60;

    private UserText() {}

    /** The user's own text, cut short and made safe for a terminal. */
    public static String quote(String text) {
        return "`" + printable(abbreviate(text, LONGEST_QUOTE)) + "`";
    }

    public static String abbreviate(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, length - (Character.isLowSurrogate(text.charAt(length - 1)) ? 2 : 1)) + "…";
    }

    /** Without the characters that would steer a terminal, or that XML cannot hold. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** One word of a command that the user may paste into a shell. */
    public static String shellWord(String text) {
        return text.matches("[\\w./:@%+=,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
