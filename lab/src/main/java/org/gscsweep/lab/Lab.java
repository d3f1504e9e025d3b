package org.gscsweep.lab;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of lab/run. */
@Command(
        name = "lab/run",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        usageHelpWidth = 100,
        description = "Benchmarks, surveys and fits of gsc-sweep. See lab/README.md.")
public final class Lab {
    private static final int BAD_INPUT = 2;

    private Lab() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Runs a command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Terminal terminal = new Terminal(out, err, 0);
        return new CommandLine(new Lab())
                .addSubcommand("bench", new BenchCommand(terminal))
                .addSubcommand("describe", new DescribeCommand())
                .addSubcommand("survey", new SurveyCommand(terminal))
                .addSubcommand("calibrate", new CalibrateCommand(terminal))
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof BadInputException)) {
                        throw e;
                    }
                    err.println(e.getMessage());
                    return BAD_INPUT;
                })
                .execute(arguments);
    }
}
