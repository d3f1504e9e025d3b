package org.gscsweep.driver.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.JsonPrinter;
import org.gscsweep.driver.cli.print.TablePrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Quantities;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** What {@code solve} and {@code match} share: a point from arguments, and its row printed. */
final class OnePoint {
    private OnePoint() {}

    static Point read(List<String> assignments, String command, SolveSettings settings, Terminal terminal) {
        return read(SpecReader.ofArguments(assignments), command, settings, terminal);
    }

    static Point read(Spec spec, String command, SolveSettings settings, Terminal terminal) {
        Point point = spec.onlyPoint(
                command.equals("solve")
                        ? "put them in a spec for `gsc run`"
                        : "give one value of each, and repeat the command for the others");
        if (!Methods.of(point.template()).unaskedTables().containsAll(spec.outputs())) {
            throw new BadInputException(
                    "`gsc " + command + "` prints the row of `points` only; for `outputs`, use `gsc run`");
        }
        spec.notices().forEach(terminal::notice);
        // Asking loads the library, which is slower than solving a ring, and must not count as solving time.
        settings.slowPath(point.template()).ifPresent(terminal::notice);
        return point;
    }

    /** By column, in order. */
    static Map<String, @Nullable Object> cells(PointResult result) {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        @Nullable Object[] row = result.row();
        Table.POINTS.columns().forEach(column -> cells.put(column.name(), row[cells.size()]));
        return cells;
    }

    /** For people, values in physical units have them. */
    static void print(Map<String, @Nullable Object> cells, Model model, Format format, Terminal terminal) {
        List<String> columns = List.copyOf(cells.keySet());
        @Nullable Object[] row = cells.values().toArray();
        switch (format) {
            case TABLE ->
                TablePrinter.printRecord(
                        columns,
                        row,
                        column -> model.units().angstroms().isPresent()
                                ? Quantities.unit("", column, model.units())
                                : Optional.empty(),
                        terminal.out());
            case JSON -> terminal.out().println(JsonPrinter.object(columns, row));
            case CSV -> format.printer(columns, terminal.out()).accept(row);
        }
        terminal.out().flush();
    }

    static void warn(PointResult result, Terminal terminal) {
        Warnings warnings = Warnings.parse(result.measure(Measure.WARNING));
        if (!warnings.isEmpty()) {
            terminal.warning("this result may not be trustworthy (" + warnings.text() + ")");
            warnings.explanations().forEach(line -> terminal.err().println("  " + line));
        }
    }
}
