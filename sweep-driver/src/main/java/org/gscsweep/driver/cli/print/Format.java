package org.gscsweep.driver.cli.print;

import java.io.PrintWriter;
import java.util.List;
import org.gscsweep.driver.common.Keywords;

/** The forms in which rows are printed. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    public RowPrinter printer(List<String> columns, PrintWriter out) {
        return switch (this) {
            case TABLE -> new TablePrinter(columns, out);
            case CSV -> new CsvPrinter(columns, out);
            case JSON -> new JsonPrinter(columns, out);
        };
    }

    @Override
    public String toString() {
        return Keywords.lowerCase(this);
    }
}
