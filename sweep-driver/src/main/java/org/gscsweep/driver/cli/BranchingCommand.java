package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.AnalysisTable;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Give g, each homopolymer's rg2 over that of the open chain with as many monomers.")
final class BranchingCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Mixin
    final FormatOption output = new FormatOption();

    BranchingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        FindingsPrinter.rowsAndNotes(source.read(terminal, AnalysisTable.BRANCHING::of), output.format, terminal);
        return Main.DONE;
    }
}
