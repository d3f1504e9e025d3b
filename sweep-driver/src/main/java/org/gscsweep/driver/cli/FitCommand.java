package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.SwellingFits;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit rg2 = b2 * N^(2 nu) to each group of points that differ only in size.")
final class FitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Option(names = "--n-min", paramLabel = "N", description = "Leave out points with a smaller n.")
    double least = SwellingFits.Window.ALL.least();

    @Option(names = "--n-max", paramLabel = "N", description = "Leave out points with a larger n.")
    double most = SwellingFits.Window.ALL.most();

    @Option(names = "--local", description = "Print the exponent between each two neighbouring sizes instead.")
    boolean local;

    @Mixin
    final FormatOption output = new FormatOption();

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (!(least <= most)) {
            throw new BadInputException("--n-min must be a number no larger than --n-max");
        }
        SwellingFits fits =
                source.read(terminal, snapshot -> SwellingFits.of(snapshot, new SwellingFits.Window(least, most)));
        FindingsPrinter.rowsAndNotes(local ? fits.local() : fits.overall(), output.format, terminal);
        return Main.DONE;
    }
}
