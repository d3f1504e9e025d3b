package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gscsweep.driver.analysis.StatusCounts;
import org.gscsweep.driver.analysis.WarningCounts;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.PointColumns;
import org.gscsweep.driver.points.table.RunField;
import org.gscsweep.driver.points.table.RunStatus;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.ResultDirectory;
import org.gscsweep.driver.store.RunLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Show the counts by status, the failures with their reasons, the warnings and the runs of a result directory.")
final class StatusCommand implements Callable<Integer> {
    enum Section {
        COUNTS,
        FAILURES,
        WARNINGS,
        RUNS
    }

    private static final int FAILURES_IN_A_SUMMARY = 20;
    private static final List<RunField> RUN_FIELDS = List.of(
            RunField.RUN_ID,
            RunField.NAME,
            RunField.STATUS,
            RunField.STARTED_AT,
            RunField.ENDED_AT,
            RunField.CONVERGED,
            RunField.NOT_CONVERGED,
            RunField.FAILED,
            RunField.BACKEND,
            RunField.MESSAGE);

    private final Terminal terminal;

    @Mixin
    final DirectoryArgument source = new DirectoryArgument();

    @Option(
            names = "--show",
            paramLabel = "PART",
            description =
                    "counts, failures, warnings or runs. Default: a summary of all as a table, and counts as csv or json.")
    @Nullable
    Section section;

    @Option(names = "--verify", description = "Also read every file in full, and name one that is damaged.")
    boolean verify;

    @Mixin
    final FormatOption output = new FormatOption();

    StatusCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ResultDirectory directory = source.open();
        StatusCounts statusCounts = directory.read(snapshot -> {
            if (verify) {
                snapshot.verify();
            }
            return StatusCounts.of(snapshot, section == Section.FAILURES ? Integer.MAX_VALUE : FAILURES_IN_A_SUMMARY);
        });
        boolean summary = section == null && output.format == Format.TABLE;
        if (section == null || section == Section.COUNTS) {
            RowPrinter printer = printer(List.of("status", "points"));
            statusCounts.counts().forEach((status, count) -> printer.accept(new Object[] {status.text(), count}));
            printer.finish();
        }
        if (section == Section.FAILURES || (summary && statusCounts.unconverged() > 0)) {
            terminal.out().print(summary ? "\n" : "");
            printFailures(statusCounts);
        }
        if (section == Section.WARNINGS) {
            printWarnedPoints(directory);
        } else if (section == null || section == Section.COUNTS) {
            WarningCounts warnings = directory.read(WarningCounts::of);
            terminal.out().print(summary && warnings.points() > 0 ? "\n" : "");
            WarningSummary.print(warnings, directory.location(), summary ? terminal.out() : terminal.err());
        }
        if (section == Section.RUNS || summary) {
            terminal.out().print(summary ? "\n" : "");
            printRuns(directory);
        }
        return Main.DONE;
    }

    private RowPrinter printer(List<String> columns) {
        return output.format.printer(columns, terminal.out());
    }

    private void printFailures(StatusCounts statusCounts) {
        RowPrinter printer = printer(List.of("id", "status", "point", "message"));
        statusCounts
                .failures()
                .forEach(failure -> printer.accept(
                        new Object[] {failure.id(), failure.status(), failure.point(), failure.message()}));
        printer.finish();
        if (statusCounts.unconverged() > statusCounts.failures().size()) {
            terminal.notice(
                    NumberText.count(statusCounts.unconverged()
                                    - statusCounts.failures().size()) + " more; --show failures lists all");
        }
    }

    private void printWarnedPoints(ResultDirectory directory) throws IOException {
        PointColumns fields = new PointColumns(Measure.STATUS, Measure.WARNING);
        List<Object[]> rows = directory.read(snapshot -> {
            List<Object[]> found = new ArrayList<>();
            snapshot.scan(Table.POINTS, fields.columns(), row -> {
                if (fields.isConverged(row) && fields.get(row, Measure.WARNING) instanceof String warning) {
                    found.add(new Object[] {fields.id(row), warning, Point.describe(fields.parameters(row))});
                }
            });
            return found;
        });
        RowPrinter printer = printer(List.of("id", "warning", "point"));
        rows.forEach(printer::accept);
        printer.finish();
        Warnings.parse(rows.stream().map(row -> row[1].toString()).distinct().collect(Collectors.joining(",")))
                .explanations()
                .forEach(terminal::notice);
    }

    private void printRuns(ResultDirectory directory) throws IOException {
        Set<String> live = directory.liveRuns();
        RowPrinter printer =
                printer(RUN_FIELDS.stream().map(Keywords::lowerCase).toList());
        for (Map<RunField, Object> run : directory.read(RunLog::read)) {
            if (RunLog.isMarkedRunning(run) && !live.contains(String.valueOf(run.get(RunField.RUN_ID)))) {
                run.put(RunField.STATUS, RunStatus.INTERRUPTED.text());
            }
            printer.accept(RUN_FIELDS.stream().map(run::get).toArray());
        }
        printer.finish();
    }
}
