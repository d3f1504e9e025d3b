package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.TablePrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.engine.sweep.Backlog;
import org.gscsweep.driver.engine.sweep.SweepCost;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.store.ResultDirectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Check a spec, count its points, and estimate time and memory. Solves and writes nothing.")
final class PlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final SpecOptions source = new SpecOptions();

    @Mixin
    final FormatOption output = new FormatOption();

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Spec spec = source.read(terminal);
        announceFailures(spec.grid());
        Location out = source.out(spec);
        Optional<ResultDirectory> directory = ResultDirectory.find(out);
        Backlog backlog = directory.isPresent()
                ? directory.get().read(snapshot -> Backlog.of(spec.grid(), spec.outputs(), snapshot))
                : new Backlog(spec.grid(), spec.outputs());
        backlog.repeats().forEach(terminal::notice);
        if (spec.refinement().isPresent()) {
            terminal.notice("`refine` adds up to about 25 points to each u0 scan, which are not counted here");
        }
        if (spec.checks() > 0) {
            terminal.notice("`check` adds up to " + NumberText.count(spec.checks(), "point")
                    + " of Monte Carlo, which are not counted here");
        }
        if (spec.grid().segments().stream()
                .anyMatch(segment -> Methods.of(segment.template()).equals(Methods.AUTO))) {
            terminal.notice(
                    "which points `auto` must sample is known only once the theory has solved them, so the time is rough");
        }
        SweepCost estimate = SweepCost.of(backlog, spec.outputs(), spec.frames());
        int cores = Runtime.getRuntime().availableProcessors();
        if (output.format == Format.TABLE) {
            Map<String, Object> lines = describe(backlog, estimate, cores, out);
            TablePrinter.printRecord(List.copyOf(lines.keySet()), lines.values().toArray(), terminal.out());
        } else {
            Map<String, Object> row = measure(backlog, estimate, cores);
            RowPrinter printer = output.format.printer(List.copyOf(row.keySet()), terminal.out());
            printer.accept(row.values().toArray());
            printer.finish();
        }
        return Main.DONE;
    }

    private void announceFailures(Grid grid) {
        long failing = 0;
        String first = "";
        for (GridSegment segment : grid.segments()) {
            Optional<String> fault = Methods.fault(segment.template());
            if (fault.isPresent()) {
                if (failing == 0) {
                    first = segment.point(segment.start()) + ": " + fault.get();
                }
                failing += segment.size();
            }
        }
        if (failing == grid.size()) {
            throw new BadInputException("no point can be solved: " + first);
        }
        if (failing > 0) {
            terminal.notice(NumberText.count(failing, "point") + " will fail, such as " + first);
        }
    }

    private static Map<String, Object> describe(Backlog backlog, SweepCost estimate, int cores, Location out) {
        Map<String, Object> lines = new LinkedHashMap<>();
        lines.put("directory", out);
        lines.put("points", backlog.grid().size());
        lines.put(
                "done",
                backlog.done()
                        + (backlog.unconverged() == 0
                                ? ""
                                : " (" + backlog.unconverged() + " failed or not converged)"));
        lines.put("pending", backlog.pending());
        if (backlog.pending() > 0) {
            lines.put(
                    "time",
                    "about " + NumberText.duration(estimate.wallSeconds(cores)) + " on "
                            + NumberText.count(cores, "core") + " ("
                            + NumberText.duration(estimate.coreSeconds()) + " of solving; the longest point takes "
                            + NumberText.duration(estimate.longestSeconds()) + ")");
            lines.put(
                    "memory",
                    "about " + NumberText.bytes(estimate.bytes())
                            + " a core for the largest point, beside Spark's own");
            estimate.rows()
                    .forEach((table, rows) -> lines.put(
                            "table " + table.label(),
                            NumberText.count(rows, "new row") + ", about " + NumberText.bytes(table.bytesFor(rows))));
        }
        return lines;
    }

    private static Map<String, Object> measure(Backlog backlog, SweepCost estimate, int cores) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("points", backlog.grid().size());
        row.put("done", backlog.done());
        row.put("pending", backlog.pending());
        row.put("failed", backlog.unconverged());
        row.put("cores", cores);
        row.put("estimated_seconds", estimate.wallSeconds(cores));
        row.put("estimated_core_seconds", estimate.coreSeconds());
        row.put("estimated_memory_bytes", Math.round(estimate.bytes()));
        estimate.rows().forEach((table, rows) -> {
            row.put(table.label() + "_rows", rows);
            row.put(table.label() + "_bytes", Math.round(table.bytesFor(rows)));
        });
        return row;
    }
}
