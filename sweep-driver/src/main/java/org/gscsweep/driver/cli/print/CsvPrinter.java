package org.gscsweep.driver.cli.print;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 4180, with null as an empty cell and empty text as "". */
final class CsvPrinter implements RowPrinter {
    private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+@-]|[\\t\\r])");

    private final PrintWriter out;
    private final CsvWriter csv;

    CsvPrinter(List<String> columns, PrintWriter out) {
        this.out = out;
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new Quoting())
                // There are no comments, so a leading # needs no quotes; a semicolon has them anyway.
                .commentCharacter(';')
                .bufferSize(0)
                .build(out);
        accept(columns.toArray());
    }

    @Override
    public void accept(@Nullable Object[] row) {
        csv.writeRecord(Arrays.stream(row).map(CsvPrinter::cell).toList());
    }

    private static @Nullable String cell(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (value instanceof Number) {
            return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
        }
        // A leading apostrophe keeps a spreadsheet from running text as a formula.
        return FORMULA.matcher(value.toString()).find() ? "'" + value : value.toString();
    }

    @Override
    public void finish() {
        out.flush();
    }

    /** Beyond the RFC: empty text, and what a spreadsheet might take for a separator. */
    private static final class Quoting implements QuoteStrategy {
        @Override
        public boolean quoteEmpty(int line, int field) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }
}
