package org.gscsweep.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.lab.calibration.CalibrationData;
import org.gscsweep.lab.calibration.Calibrator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fit the screened theory's constants to Monte Carlo, and print them. See lab/README.md.")
final class CalibrateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "SPEC", description = "The spec of the Monte Carlo run.")
    String spec = "";

    @Parameters(index = "1", paramLabel = "DATA", description = "Its results, as lab/data/data.sql gives them in CSV.")
    Path table = Path.of("");

    @Option(names = "--deviations", description = "Fit nothing, and give each theory's deviation for each polymer.")
    boolean deviations;

    @Mixin
    final FormatOption output = new FormatOption();

    CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CalibrationData data = CalibrationData.read(spec, table);
        RowPrinter printer = output.format.printer(
                deviations ? Calibrator.DEVIATION_COLUMNS : Calibrator.CONSTANT_COLUMNS, terminal.out());
        if (deviations) {
            Calibrator.judge(data, printer);

        } else {
            Calibrator.fit(data, terminal.err()::println, printer);
        }
        printer.finish();
        return 0;
    }
}
