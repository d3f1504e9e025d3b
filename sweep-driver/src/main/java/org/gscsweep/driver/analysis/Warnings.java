package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keywords of the {@code warning} column, over all the points that a result rests on, in alphabetical order. */
public record Warnings(List<String> keywords) {
    public static final Warnings NONE = new Warnings(List.of());

    /** Where to read what the keywords mean. */
    public static final String MANUAL = "see Warnings in docs/model.md";

    /** From a cell of the column. */
    public static Warnings parse(@Nullable Object cell) {
        return cell == null ? NONE : of(Pattern.compile(",").splitAsStream(cell.toString()));
    }

    private static Warnings of(Stream<String> keywords) {
        return new Warnings(keywords.map(String::strip)
                .filter(word -> !word.isEmpty())
                .distinct()
                .sorted()
                .toList());
    }

    /** Of the points at these positions in a group. */
    static Warnings of(Group group, IntPredicate used) {
        return IntStream.range(0, group.size())
                .filter(used)
                .mapToObj(k -> group.cloud().warnings(group.row(k)))
                .reduce(NONE, Warnings::and);
    }

    Warnings and(Warnings other) {
        return other.isEmpty() || equals(other) ? this : of(Stream.concat(keywords.stream(), other.keywords.stream()));
    }

    public boolean isEmpty() {
        return keywords.isEmpty();
    }

    /** As in the column. */
    public String text() {
        return String.join(",", keywords);
    }
}
