package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.export.SampledPoints;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.ResultDirectory;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Run SQL over the tables of a result directory: points, runs, any outputs, and the analyses fits, transitions, branching, deviations and scans.",
            "Example: gsc sql results/paper-tables \"select n, rg2 from points order by n\""
        })
final class SqlCommand implements Callable<Integer> {

    private final Terminal terminal;
    private @Nullable RowPrinter printer;

    @Mixin
    final DirectoryArgument source = new DirectoryArgument();

    @Parameters(index = "1", arity = "0..1", paramLabel = "QUERY", description = "The query, in quotes.")
    @Nullable
    String typedQuery;

    @Option(names = "--file", paramLabel = "FILE", description = "Read the query from a file.")
    @Nullable
    String file;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "duckdb or spark. Default: duckdb for a local directory.")
    Queries.Engine engine = Queries.Engine.AUTO;

    @Mixin
    final FormatOption output = new FormatOption();

    SqlCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String query = query();
        ResultDirectory directory = source.open();
        Inputs inputs =
                Inputs.of(directory, Stream.ofNullable(file).map(Location::of).toList());
        for (Location target : Queries.targets(query)) {
            inputs.requireSpared(target);
        }
        try (Queries chosen = new Queries(directory.location(), engine, terminal::notice)) {
            directory.read(snapshot -> {
                if (printer != null) {
                    throw new RunFailedException(
                            "a running sweep replaced a file while rows were being printed; try again");
                }
                chosen.run(snapshot, query, columns -> printer = output.format.printer(columns, terminal.out()));
                if (printer != null) {
                    printer.finish();
                    List<String> named = printer.leftOut().stream()
                            .filter(column -> Queries.names(query, Pattern.quote(column)))
                            .toList();
                    if (!named.isEmpty()) {
                        terminal.notice("left out what is null in every row: " + String.join(", ", named));
                    }
                }
                noticeEmptyTables(query, snapshot);
                return snapshot;
            });
        }
        return Main.DONE;
    }

    private String query() {
        if ((typedQuery == null) == (file == null)) {
            throw new BadInputException(
                    "give either a query in quotes or --file FILE, such as \"select * from points\"");
        }
        String query = file != null ? TextFile.contentsOf(file) : String.valueOf(typedQuery);
        if (query.isBlank()) {
            throw new BadInputException("the query is empty");
        }
        return query;
    }

    private void noticeEmptyTables(String query, Snapshot snapshot) throws IOException {
        for (Table table : Table.optional()) {
            boolean named = Pattern.compile("\\b(from|join)\\s+" + table.label() + "\\b")
                    .matcher(query.toLowerCase(Locale.ROOT))
                    .find();
            if (named && snapshot.files(table).isEmpty()) {
                terminal.notice(
                        "`" + table.label() + "` is empty; add it to the spec's `outputs` and run the spec again");
            } else if (named && table == Table.CONFORMATIONS && hasDraws(snapshot)) {
                terminal.notice("some of these `conformations` are " + Table.GAUSSIAN_DRAWS);
            }
        }
    }

    private static boolean hasDraws(Snapshot snapshot) throws IOException {
        ConvergedPoints results = ConvergedPoints.load(snapshot.restrictedTo(snapshot.ids(Table.CONFORMATIONS)));
        return IntStream.range(0, results.size())
                .anyMatch(SampledPoints.in(snapshot, results).negate());
    }
}
