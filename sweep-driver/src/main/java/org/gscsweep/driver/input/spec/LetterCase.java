package org.gscsweep.driver.input.spec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;

/**
 * Names of monomers are kept in capitals, so that their case does not count. The exception is a name that
 * {@code monomers} defines in two spellings.
 */
final class LetterCase {
    private final Set<String> distinguished = new HashSet<>();
    private final Map<String, String> firstSpelling = new HashMap<>();
    private final Notices notices;
    private final String advice;

    /** @param advice follows the notice that two spellings are merged */
    LetterCase(List<String> defined, String advice, Notices notices) {
        this.advice = advice;
        this.notices = notices;
        Set<String> seen = new HashSet<>();
        defined.stream()
                .distinct()
                .map(LetterCase::capitals)
                .filter(name -> !seen.add(name))
                .forEach(distinguished::add);
    }

    private static String capitals(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    String standard(String name) {
        return distinguished.contains(capitals(name)) ? name : capitals(name);
    }

    /** As {@link #standard}, for a name that a polymer uses. Gives notice if another spelling is merged with it. */
    String used(String name, SourceLine place) {
        String standard = standard(name);
        String first = firstSpelling.putIfAbsent(standard, name);
        if (first != null && !first.equals(name)) {
            notices.once(
                    "letter case",
                    place + ": " + UserText.quote(first) + " and " + UserText.quote(name)
                            + " differ only in case and are merged into one monomer" + advice);
        }
        return standard;
    }

    /** For a sequence, in which each letter is a name. */
    String letters(CharSequence typed, SourceLine place) {
        char[] letters = typed.toString().toCharArray();
        char[] standard = new char['z' + 1];
        for (int i = 0; i < letters.length; i++) {
            if (!Sequence.isLetter(letters[i])) {
                continue;
            }
            if (standard[letters[i]] == 0) {
                standard[letters[i]] = used(String.valueOf(letters[i]), place).charAt(0);
            }
            letters[i] = standard[letters[i]];
        }
        return new String(letters);
    }
}
