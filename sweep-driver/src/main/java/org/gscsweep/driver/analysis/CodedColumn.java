package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A parameter's values over many points: four bytes a point if it varies, and nothing if it does not. */
final class CodedColumn {
    private static final Comparator<@Nullable Object> ORDER =
            Comparator.nullsFirst((a, b) -> a instanceof Number x && b instanceof Number y
                    ? Double.compare(x.doubleValue(), y.doubleValue())
                    : String.valueOf(a).compareTo(String.valueOf(b)));

    private final List<@Nullable Object> values = new ArrayList<>();
    private Map<@Nullable Object, Integer> codeOf = new HashMap<>();
    private int[] codes = new int[0];
    private int size;
    private int lastCode;

    void add(@Nullable Object value) {
        if (values.isEmpty() || !Objects.equals(values.get(lastCode), value)) {
            lastCode = codeOf.computeIfAbsent(value, fresh -> {
                values.add(fresh);
                return values.size() - 1;
            });
        }
        if (varies()) {
            if (size >= codes.length) {
                codes = Arrays.copyOf(codes, size + size / 2 + 16);
            }
            codes[size] = lastCode;
        }
        size++;
    }

    /** Ends the adding, and renumbers the codes in order of rank, and then of value. */
    void seal(ToDoubleFunction<@Nullable Object> rank) {
        List<@Nullable Object> unsorted = new ArrayList<>(values);
        values.sort(Comparator.comparingDouble(rank).thenComparing(ORDER));
        for (int code = 0; code < values.size(); code++) {
            codeOf.put(values.get(code), code);
        }
        int[] renumbered = unsorted.stream()
                .mapToInt(value -> codeOf.getOrDefault(value, 0))
                .toArray();
        for (int row = 0; row < size && varies(); row++) {
            codes[row] = renumbered[codes[row]];
        }
        codeOf = Map.of();
    }

    boolean varies() {
        return values.size() > 1;
    }

    List<@Nullable Object> distinct() {
        return values;
    }

    int code(int row) {
        return varies() ? codes[row] : 0;
    }

    @Nullable
    Object value(int row) {
        return values.get(code(row));
    }

    /** A stable counting sort. */
    int[] sorted(int[] rows) {
        if (!varies()) {
            return rows;
        }
        int[] next = new int[values.size() + 1];
        for (int row : rows) {
            next[codes[row] + 1]++;
        }
        for (int code = 1; code < next.length; code++) {
            next[code] += next[code - 1];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[codes[row]]++] = row;
        }
        return sorted;
    }
}
