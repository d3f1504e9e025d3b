package org.gscsweep.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.lab.bench.Benchmark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Run the benchmarks. The usual ones take over half an hour, and want an idle machine.")
final class BenchCommand implements Callable<Integer> {
    private static final int DIGITS = 3;

    private final Terminal terminal;

    @Parameters(
            paramLabel = "GROUP",
            description =
                    "Any of kernel, growth, rate, memory, long, start, engine, scale, kinetics, mc, virial, match, peptides,"
                            + " networks, proteome and screen. Default: all but the last two.")
    List<Benchmark> groups = new ArrayList<>();

    @Mixin
    final FormatOption output = new FormatOption();

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        RowPrinter printer = output.format.printer(
                List.of("group", "case", "quantity", "value", "unit", "ratio", "relative_to"), terminal.out());
        for (Benchmark group :
                groups.isEmpty() ? EnumSet.complementOf(EnumSet.of(Benchmark.PROTEOME, Benchmark.SCREEN)) : groups) {
            terminal.err().println("Measuring: " + Keywords.lowerCase(group));
            group.run((subject, quantity, value, unit, reference, ratio) -> printer.accept(new @Nullable Object[] {
                Keywords.lowerCase(group),
                subject,
                quantity,
                shown(value),
                unit,
                shown(ratio),
                reference.isEmpty() ? null : reference
            }));
        }
        printer.finish();
        return 0;
    }

    private @Nullable Double shown(double value) {
        if (Double.isNaN(value)) {
            return null;
        }
        return output.format == Format.TABLE ? Double.parseDouble(NumberText.rounded(value, DIGITS)) : value;
    }
}
