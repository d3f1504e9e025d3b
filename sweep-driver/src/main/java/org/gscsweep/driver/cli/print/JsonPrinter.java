package org.gscsweep.driver.cli.print;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.Json;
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
            fields.put(key, row[i]);
        }
        return Json.of(fields);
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
}
