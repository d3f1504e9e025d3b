package org.gscsweep.driver.common;

/** Sequences in the short form in which users type them. */
public final class SequenceText {

    private SequenceText() {}

    /** HHHPP as H3P2, and HPHPHPHP as (HP)4. A sequence with few repeats, as a protein is, stays as it is. */
    public static String brief(String letters) {
        String unit = repeatUnit(letters);
        String runs = runLengths(letters);
        String repeated = "(" + runLengths(unit) + ")" + letters.length() / Math.max(1, unit.length());
        return repeated.length() < runs.length() ? repeated : 5 * runs.length() > 4 * letters.length() ? letters : runs;
    }

    /** The shortest piece of which the sequence is a whole number of copies. */
    public static String repeatUnit(String letters) {
        return letters.isEmpty() ? letters : letters.substring(0, (letters + letters).indexOf(letters, 1));
    }

    private static String runLengths(String letters) {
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
