package org.gscsweep.driver.cli.print;

import com.grack.nanojson.JsonWriter;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array of objects keyed by column name, one to a line. */
public final class JsonPrinter implements RowPrinter {
    private final List<String> columns;
    private final PrintWriter out;
    private boolean empty = true;

    public JsonPrinter(List<String> columns, PrintWriter out) {
        this.columns = columns;
        this.out = out;
    }

    /** A name that repeats, as after a join, gets a number so that no value is lost. */
    public static String object(List<String> columns, @Nullable Object[] row) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < row.length; i++) {
            String key = columns.get(i);
            for (int copy = 2; fields.containsKey(key); copy++) {
                key = columns.get(i) + "_" + copy;
            }
            fields.put(key, plain(row[i]));
        }
        return JsonWriter.string(fields);
    }

    @Override
    public void accept(@Nullable Object[] row) {
        out.print((empty ? "[\n  " : ",\n  ") + object(columns, row));
        empty = false;
    }

    @Override
    public void finish() {
        out.print(empty ? "[]\n" : "\n]\n");
        out.flush();
    }

    /** SQL also gives times and other types that JSON lacks, which become text. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().<@Nullable Object>map(JsonPrinter::plain).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            map.forEach((key, item) -> fields.put(String.valueOf(key), plain(item)));
            return fields;
        }
        return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
