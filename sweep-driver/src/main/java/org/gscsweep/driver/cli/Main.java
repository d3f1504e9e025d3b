package org.gscsweep.driver.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.Release;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.engine.cluster.SparkStart;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of bin/gsc and of spark-submit. */
@Command(
        name = "gsc",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        description = "Sizes and shapes of polymers and proteins, by theory or Monte Carlo, over a grid of parameters.")
public final class Main {
    static final int DONE = 0;
    static final int RUN_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int SOME_POINTS_FAILED = 3;

    private static final List<Map.Entry<String, Function<Terminal, Object>>> COMMANDS = List.of(
            Map.entry("run", RunCommand::new),
            Map.entry("plan", PlanCommand::new),
            Map.entry("solve", SolveCommand::new),
            Map.entry("status", StatusCommand::new),
            Map.entry("sql", SqlCommand::new),
            Map.entry("fit", FitCommand::new),
            Map.entry("transition", TransitionCommand::new),
            Map.entry("branching", BranchingCommand::new),
            Map.entry("sample", SampleCommand::new),
            Map.entry("compare", CompareCommand::new),
            Map.entry("report", ReportCommand::new),
            Map.entry("plot", PlotCommand::new),
            Map.entry("export", ExportCommand::new),
            Map.entry("match", MatchCommand::new),
            Map.entry("serve", ServeCommand::new));

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        if (Boolean.getBoolean("gsc.ownTmpdir")) {
            // Files go in the reverse order of these requests, so the launcher's folder goes once it is empty.
            new File(System.getProperty("java.io.tmpdir")).deleteOnExit();
        }
        ParentWatch.startIfWanted();
        boolean isHosted = SparkStart.hostsContext().isPresent();
        int code = execute(
                new FileOutputStream(FileDescriptor.out), System.err, Integer.getInteger("gsc.columns", 0), arguments);
        ClassArchiveWarmUp.startIfWanted();
        if (isHosted && code != DONE) {
            // Exiting would end the platform's own JVM.
            throw new RunFailedException("gsc ended with exit code " + code + "; its messages say why");
        }
        if (!isHosted && (code != DONE || !SparkStart.isDriverOnCluster())) {
            System.exit(code);
        }
    }

    /** Runs a command line and returns its exit code. */
    static int execute(OutputStream out, OutputStream err, int columns, String... arguments) {
        Terminal terminal = new Terminal(
                new PrintWriter(new StandardOutput(out), false, StandardCharsets.UTF_8),
                new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true),
                columns);
        CommandLine commandLine = commandLine(terminal, arguments.length == 0 ? "" : arguments[0]);
        if (arguments.length == 0) {
            commandLine.usage(terminal.err());
            return BAD_INPUT;
        }
        try {
            int code = commandLine.execute(arguments);
            terminal.out().flush();
            return code;
        } catch (StandardOutput.LostException e) {
            return report(e, terminal);
        } catch (LinkageError e) {
            terminal.err()
                    .println("gsc: a library did not load: " + Causes.rootCause(e)
                            + "; is the temporary directory full, or this Linux older than glibc 2.25?");
            return RUN_FAILED;
        } catch (OutOfMemoryError e) {
            terminal.err().println("gsc: out of memory; raise the heap with GSC_JAVA_OPTS=-Xmx… or --driver-memory");
            return RUN_FAILED;
        }
    }

    private static CommandLine commandLine(Terminal terminal, String wanted) {
        CommandLine commandLine = new CommandLine(new Main());
        // Reflecting over every command would double the start-up time.
        boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(wanted));
        for (var command : COMMANDS) {
            if (!known || command.getKey().equals(wanted)) {
                commandLine.addSubcommand(command.getKey(), command.getValue().apply(terminal));
            }
        }
        Model.Units units = Models.BEADS.units();
        commandLine.getSubcommands().forEach((name, command) -> {
            if (List.of("run", "solve").contains(name)) {
                command.getCommandSpec()
                        .usageMessage()
                        .footerHeading("%nParameters; for beads, with lengths in " + units.length()
                                + " and energies in " + units.energy() + ":%n")
                        .footer(parameterHelp());
            }
        });
        commandLine
                .getCommandSpec()
                .usageMessage()
                .footer(
                        "",
                        "Start with:  gsc run conf/paper-tables.yaml",
                        "Exit codes:  0 done, 1 the run failed, 2 bad input, 3 some points or the check failed");
        return commandLine
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, arguments) -> refuse(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, terminal));
    }

    private static String[] parameterHelp() {
        return Arrays.stream(Parameter.values())
                .filter(Parameter::isSettable)
                .map(parameter -> {
                    String help = parameter.help()
                            + (parameter == Parameter.METHOD ? ": " + Methods.names(method -> true) : "");
                    Object fallback = parameter.fallback();
                    String shown = fallback instanceof Double value
                            ? Double.isInfinite(value) ? "unscreened" : NumberText.exact(value)
                            : String.valueOf(fallback);
                    return String.format(Locale.ROOT, "  %-20s %s", parameter.column(), help)
                            + (fallback == null ? "" : " [" + shown + "]");
                })
                .toArray(String[]::new);
    }

    private static int refuse(ParameterException e, Terminal terminal) {
        CommandLine command = e.getCommandLine();
        String message = e.getMessage() + "; see `" + command.getCommandSpec().qualifiedName() + " --help`";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String given = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = new TreeMap<>(command.getCommandSpec().optionsMap())
                        .keySet().stream().filter(name -> name.startsWith("--")).toList();
                message = "unknown option " + UserText.quote(given) + ": "
                        + Suggestions.suggestion(given.split("=", 2)[0], options);
            } else if (command.getParent() == null) {
                message = "unknown command " + UserText.quote(given) + ": "
                        + Suggestions.suggestion(given, command.getSubcommands().keySet());
            }
        }
        terminal.err().println("gsc: " + UserText.printable(message));
        return BAD_INPUT;
    }

    private static int report(Exception e, Terminal terminal) {
        if (e instanceof StandardOutput.LostException lost) {
            if (lost.isByTheReader()) {
                return DONE;
            }
            terminal.err().println("gsc: the output could not be written in full: " + Causes.rootCause(e));
            return RUN_FAILED;
        }
        terminal.out().flush();
        if (System.getenv("GSC_DEBUG") != null) {
            e.printStackTrace(terminal.err());
        }
        boolean badInput = e instanceof BadInputException;
        terminal.err().println("gsc: " + (badInput ? e.getMessage() : Causes.rootCause(e)));
        return badInput ? BAD_INPUT : RUN_FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gsc-sweep " + Release.version() + " (" + Release.commit() + ")"};
        }
    }
}
