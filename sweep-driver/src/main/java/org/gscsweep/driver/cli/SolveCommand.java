package org.gscsweep.driver.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.method.Method;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.solve.PointResult;
import org.gscsweep.driver.solve.PointSolver;
import org.gscsweep.driver.solve.SolveSettings;
import org.gscsweep.driver.spec.Spec;
import org.gscsweep.driver.spec.SpecReader;
import org.gscsweep.driver.table.Column;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {"Solve one point and print it, without Spark.", "Example: gsc solve architecture=ring n=100 u0=2"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "KEY=VALUE", arity = "1..*", description = "The point's parameters.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    final FormatOption output = new FormatOption();

    @Mixin
    final SolveOptions solving = new SolveOptions();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Spec spec = SpecReader.ofArguments(assignments);
        if (spec.grid().size() != 1) {
            throw new BadInputException(
                    "these arguments make " + NumberText.count(spec.grid().size(), "point")
                            + ", and `gsc solve` takes one; put them in a spec for `gsc run`");
        }
        Point point = spec.grid().point(0);
        Method method = Methods.of(point.template());
        if (!method.unaskedTables().containsAll(spec.outputs())) {
            throw new BadInputException("`gsc solve` prints the row of `points` only; for `outputs`, use `gsc run`");
        }
        spec.notices().forEach(terminal::notice);
        SolveSettings settings = solving.settings();

        // Asking loads the library, which is slower than solving a ring, and must not count as solving time.
        settings.slowPath(point.template()).ifPresent(terminal::notice);
        PointResult result = new PointSolver(settings, null, () -> false).solve(point);
        result.write(Table.POINTS, this::print);
        if (result.status() != Status.CONVERGED) {
            terminal.err().println("gsc: " + result.status().text() + ": " + result.message());
            return Main.SOME_POINTS_FAILED;
        }
        Warnings warnings = Warnings.parse(result.measure(Measure.WARNING));
        if (!warnings.isEmpty()) {
            terminal.err()
                    .println("warning: this result may not be trustworthy (" + warnings.text() + "); "
                            + Warnings.MANUAL);
        }
        return Main.DONE;
    }

    private void print(@Nullable Object[] row) {
        List<String> columns = Table.POINTS.columns().stream().map(Column::name).toList();
        switch (output.format) {
            case TABLE -> TablePrinter.printRecord(columns, row, terminal.out());
            case JSON -> terminal.out().println(JsonPrinter.object(columns, row));
            case CSV -> output.format.printer(columns, terminal.out()).accept(row);
        }
        terminal.out().flush();
    }
}
