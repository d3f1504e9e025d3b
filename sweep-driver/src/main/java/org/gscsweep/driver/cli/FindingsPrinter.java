package org.gscsweep.driver.cli;

import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;

/** Prints an analysis. */
final class FindingsPrinter {
    private FindingsPrinter() {}

    static void rows(Findings findings, Format format, Terminal terminal) {
        Findings.View view = format == Format.TABLE ? findings.brief() : findings.full();
        RowPrinter printer = format.printer(view.columnNames(), terminal.out());
        view.rows().forEach(printer::accept);
        printer.finish();
    }

    static void rowsAndNotes(Findings findings, Format format, Terminal terminal) {
        rows(findings, format, terminal);
        findings.notes().forEach(terminal::notice);
    }
}
