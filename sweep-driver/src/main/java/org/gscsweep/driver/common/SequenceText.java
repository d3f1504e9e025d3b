package org.gscsweep.driver.common;

/** Sequences in the short form in which users type them. */
public final class SequenceText {

    private SequenceText() {}

    /** HHHPP as H3P2. */
    public static String runLengths(String letters) {
        StringBuilder brief = new StringBuilder();
        for (int start = 0, end = 1; start < letters.length(); end++) {
            if (end == letters.length() || letters.charAt(end) != letters.charAt(start)) {
                brief.append(letters.charAt(start)).append(end - start > 1 ? Integer.toString(end - start) : "");
                start = end;
            }
        }
        return brief.toString();
    }
}
