package org.gscsweep.driver.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Solve one point and print its sizes, without Spark.",
            "Example: gsc solve architecture=ring n=100 u0=2"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "KEY=VALUE", arity = "1..*", description = "The point's parameters.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--all", description = "Print every column, as CSV and JSON always do.")
    boolean all;

    @Mixin
    final FormatOption output = new FormatOption();

    @Mixin
    final SolveOptions solving = new SolveOptions();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        SolveSettings settings = solving.settings();
        Point point = OnePoint.read(assignments, "solve", settings, terminal);
        PointResult result = new PointSolver(settings, null, () -> false).solve(point);
        if (all || output.format != Format.TABLE) {
            OnePoint.print(OnePoint.cells(result), point.model(), output.format, terminal);
        } else {
            Answer.print(result, terminal.out());
        }
        if (result.status() != Status.CONVERGED) {
            terminal.err().println("gsc: " + result.status().text() + ": " + result.message());
            return Main.SOME_POINTS_FAILED;
        }
        Methods.of(point.template()).reminder().ifPresent(terminal::notice);
        OnePoint.warn(result, terminal);
        return Main.DONE;
    }
}
