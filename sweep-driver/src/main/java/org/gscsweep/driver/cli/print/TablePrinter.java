package org.gscsweep.driver.cli.print;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** Aligned columns for people, with seven digits and blanks for null. The first rows decide the widths. If they are all the rows, a column that is null in each is left out. */
public final class TablePrinter implements RowPrinter {
    private static final int ROWS_MEASURED = 2000;
    private static final int DIGITS = 7;

    private final List<String> columns;
    private final PrintWriter out;
    private final int[] widths;
    private final boolean[] numeric;
    private final List<String[]> held = new ArrayList<>();
    private final boolean[] hasAValue;
    private boolean started;

    public TablePrinter(List<String> columns, PrintWriter out) {
        this.columns = columns.stream().map(UserText::printable).toList();
        this.out = out;
        widths = columns.stream().mapToInt(String::length).toArray();
        numeric = new boolean[widths.length];
        hasAValue = new boolean[widths.length];
    }

    /** One row as a line for each value that it has. */
    public static void printRecord(List<String> columns, @Nullable Object[] row, PrintWriter out) {
        printRecord(columns, row, column -> Optional.empty(), out);
    }

    /** The same, with units. */
    public static void printRecord(
            List<String> columns, @Nullable Object[] row, Function<String, Optional<String>> units, PrintWriter out) {
        int width = columns.stream().mapToInt(String::length).max().orElse(0);
        for (int i = 0; i < row.length; i++) {
            if (row[i] != null) {
                out.println(columns.get(i)
                        + " ".repeat(width + 2 - columns.get(i).length())
                        + cell(row[i])
                        + units.apply(columns.get(i)).map(unit -> " " + unit).orElse(""));
            }
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            return NumberText.rounded(((Number) value).doubleValue(), DIGITS);
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Instant time) {
            return time.truncatedTo(ChronoUnit.SECONDS).toString();
        }
        return value == null ? "" : UserText.printable(value.toString());
    }

    @Override
    public void accept(@Nullable Object[] row) {
        String[] cells = new String[row.length];
        for (int i = 0; i < row.length; i++) {
            cells[i] = cell(row[i]);
            if (!started) {
                widths[i] = Math.max(widths[i], cells[i].length());
                numeric[i] |= row[i] instanceof Number;
                hasAValue[i] |= row[i] != null;
            }
        }
        held.add(cells);
        if (held.size() >= ROWS_MEASURED) {
            // A later row may fill any column.
            Arrays.fill(hasAValue, true);
            finish();
        }
    }

    @Override
    public void finish() {
        if (!started) {
            if (leftOut().size() == columns.size()) {
                Arrays.fill(hasAValue, true);
            }
            print(columns.toArray(String[]::new));
            print(Arrays.stream(widths).mapToObj("-"::repeat).toArray(String[]::new));
            started = true;
        }
        held.forEach(this::print);
        held.clear();
        out.flush();
    }

    private void print(String[] cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - cells[i].length()));
            if (hasAValue[i]) {
                line.append(numeric[i] ? padding + cells[i] : cells[i] + padding)
                        .append("  ");
            }
        }
        out.println(line.toString().stripTrailing());
    }

    @Override
    public List<String> leftOut() {
        return IntStream.range(0, hasAValue.length)
                .filter(i -> !hasAValue[i])
                .mapToObj(columns::get)
                .toList();
    }
}
