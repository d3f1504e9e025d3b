package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.AnalysisTable;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Give each theory's deviation from Monte Carlo for each polymer solved both ways.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Mixin
    final FormatOption output = new FormatOption();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Findings findings = source.read(terminal, AnalysisTable.DEVIATIONS::of);
        FindingsPrinter.rowsAndNotes(findings, output.format, terminal);

        return Main.DONE;
    }
}
