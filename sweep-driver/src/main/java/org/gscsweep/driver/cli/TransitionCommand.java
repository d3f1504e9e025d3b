package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.analysis.Transitions;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Find the theta point and its sharpness for each group of points that differ only in u0. With a partner, find where second_virial is 0, along u0, temperature or salt.")
final class TransitionCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Option(
            names = "--scaling",
            description =
                    "Print only how the width shrinks with size, and theta at infinite size. A table has both parts.")
    boolean scaling;

    @Mixin
    final FormatOption output = new FormatOption();

    TransitionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ConvergedPoints results =
                source.read(terminal, snapshot -> ConvergedPoints.load(snapshot, Transitions.measures()));
        Findings findings = scaling ? Transitions.acrossSizes(results) : Transitions.ofEachScan(results, 2);
        FindingsPrinter.rowsAndNotes(findings, output.format, terminal);
        if (scaling && findings.size() == 0) {
            terminal.notice("no kind of polymer has a theta point at two sizes or more");
        }
        if (!scaling && output.format == Format.TABLE) {
            Findings acrossSizes = Transitions.acrossSizes(results);
            if (acrossSizes.size() > 0) {
                terminal.out().println();
                FindingsPrinter.rowsAndNotes(acrossSizes, output.format, terminal);
            }
        }
        return Main.DONE;
    }
}
