package org.gscsweep.driver.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.SequenceText;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** Which sequences differ only in size: more copies of one unit, or failing that the same blocks, all longer by one factor. */
final class SizeFamilies {
    private static final Pattern BLOCK = Pattern.compile("(.)\\1*+");

    private SizeFamilies() {}

    /** A name of its family for each sequence. */
    static Map<String, String> of(List<@Nullable Object> sequences) {
        Map<String, List<String>> byUnit = sequences.stream()
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.groupingBy(SequenceText::repeatUnit));
        Map<String, String> families = new HashMap<>();
        byUnit.forEach((unit, members) -> members.forEach(
                letters -> families.put(letters, members.size() > 1 ? unit : shortestBlocks(letters) + " scaled")));
        return families;
    }

    private static String shortestBlocks(String letters) {
        int factor = BLOCK.matcher(letters)
                .results()
                .mapToInt(block -> block.end() - block.start())
                .reduce(0, ArithmeticUtils::gcd);
        StringBuilder shortest = new StringBuilder();
        for (int i = 0; i < letters.length(); i += factor) {
            shortest.append(letters.charAt(i));
        }
        return shortest.toString();
    }
}
