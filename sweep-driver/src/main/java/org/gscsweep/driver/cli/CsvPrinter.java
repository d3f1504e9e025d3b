package org.gscsweep.driver.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 4180, with null as an empty cell and empty text as "". */
final class CsvPrinter implements RowPrinter {
    private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+@-]|[\\t\\r])");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^$");

    private final PrintWriter out;

    CsvPrinter(List<String> columns, PrintWriter out) {
        this.out = out;
        accept(columns.toArray());
    }

    @Override
    public void accept(@Nullable Object[] row) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.length; i++) {
            line.append(i == 0 ? "" : ",").append(cell(row[i]));
        }
        out.print(line.append('\n'));
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Number) {
            return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
        }
        // A leading apostrophe keeps a spreadsheet from running text as a formula.
        String text = FORMULA.matcher(value.toString()).find() ? "'" + value : value.toString();
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    @Override
    public void finish() {
        out.flush();
    }
}
