package org.gscsweep.driver.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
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
    private final IntList codes = new IntArrayList();
    private int lastCode;
    private int rows;

    void add(@Nullable Object value) {
        if (values.isEmpty() || !Objects.equals(values.get(lastCode), value)) {
            lastCode = codeOf.computeIfAbsent(value, fresh -> {
                values.add(fresh);
                return values.size() - 1;
            });
        }
        if (varies()) {
            // The rows before the second value all had the code 0, with which the list pads itself.
            codes.size(rows);
            codes.add(lastCode);
        }
        rows++;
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
        for (int row = 0; row < codes.size() && varies(); row++) {
            codes.set(row, renumbered[codes.getInt(row)]);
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
        return varies() ? codes.getInt(row) : 0;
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
            next[codes.getInt(row) + 1]++;
        }
        for (int code = 1; code < next.length; code++) {
            next[code] += next[code - 1];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[codes.getInt(row)]++] = row;
        }
        return sorted;
    }
}
