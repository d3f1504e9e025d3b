package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.figure.Figure;
import org.gscsweep.driver.imagefile.FigureFile;
import org.gscsweep.driver.query.Queries;
import org.gscsweep.driver.queryfigure.ColumnPlot;
import org.gscsweep.driver.store.OutputFile;
import org.gscsweep.driver.store.ResultDirectory;
import org.gscsweep.driver.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Draw one column against another, as SVG, PNG or PDF.",
            "Example: gsc plot results/stars --from branching --x f --y g --by u0 --out g.svg"
        })
final class PlotCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final DirectoryArgument source = new DirectoryArgument();

    @Option(names = "--x", required = true, paramLabel = "COLUMN", description = "Across.")
    String x = "";

    @Option(names = "--y", required = true, paramLabel = "COLUMN", description = "Up.")
    String y = "";

    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "One curve for each value.")
    List<String> by = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "TABLE",
            description = "An output or an analysis, with each row's parameters. Default: points.")
    String table = Table.POINTS.label();

    @Option(names = "--where", paramLabel = "SQL", description = "Draw only the rows for which this holds.")
    @Nullable
    String where;

    @Option(
            names = "--error",
            paramLabel = "COLUMN",
            description = "Error bars. Default: the error of y, if it has one.")
    @Nullable
    String error;

    @Option(
            names = "--x-scale",
            paramLabel = "SCALE",
            description = "linear or log. Default: log if the values span more than a factor of 30.")
    ColumnPlot.Spacing xSpacing = ColumnPlot.Spacing.AUTO;

    @Option(names = "--y-scale", paramLabel = "SCALE", description = "The same for y.")
    ColumnPlot.Spacing ySpacing = ColumnPlot.Spacing.AUTO;

    @Option(names = "--title", paramLabel = "TEXT", description = "Above the plot. Default: none.")
    String title = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Ending in .svg, .png or .pdf.")
    String out = "";

    PlotCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        OutputFile<FigureFile.Kind> file = OutputFile.named(out, FigureFile.Kind.values());
        ResultDirectory directory = source.open();
        ColumnPlot.Request request = new ColumnPlot.Request(table, x, y, by, error, where, xSpacing, ySpacing, title);
        try (Queries queries = new Queries(directory.location(), Queries.Engine.AUTO, terminal::notice)) {
            Figure figure = directory.read(snapshot -> ColumnPlot.of(request, queries, snapshot, terminal::notice));
            FigureFile.write(List.of(figure), file);
        }
        terminal.out().println(file.location());
        return Main.DONE;
    }
}
