package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.figures.build.FittedLaw;
import org.gscsweep.driver.figures.build.PlotRequest;
import org.gscsweep.driver.figures.image.FigureFile;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.input.curves.MeasuredPoints;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.OutputFile;
import org.gscsweep.driver.store.ResultDirectory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Draw curves or a map, from columns or SQL expressions such as re2/rg2, as SVG, PNG or PDF.",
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

    @Option(names = "--z", paramLabel = "COLUMN", description = "The colour of a map, in place of curves.")
    @Nullable
    String z;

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
    PlotRequest.Spacing xSpacing = PlotRequest.Spacing.AUTO;

    @Option(names = "--y-scale", paramLabel = "SCALE", description = "The same for y.")
    PlotRequest.Spacing ySpacing = PlotRequest.Spacing.AUTO;

    @Option(names = "--z-scale", paramLabel = "SCALE", description = "The same for z.")
    PlotRequest.Spacing zSpacing = PlotRequest.Spacing.AUTO;

    @Option(names = "--x-min", paramLabel = "NUMBER", description = "Where the x axis starts. Default: at the data.")
    double xMin = Double.NEGATIVE_INFINITY;

    @Option(names = "--x-max", paramLabel = "NUMBER", description = "Where it ends.")
    double xMax = Double.POSITIVE_INFINITY;

    @Option(names = "--y-min", paramLabel = "NUMBER", description = "The same for y.")
    double yMin = Double.NEGATIVE_INFINITY;

    @Option(names = "--y-max", paramLabel = "NUMBER", description = "The same for y.")
    double yMax = Double.POSITIVE_INFINITY;

    @Option(
            names = "--fit",
            paramLabel = "LAW",
            arity = "0..1",
            fallbackValue = "power",
            description = "Fit each curve: power (the default) or line.")
    @Nullable
    FittedLaw fit;

    @Option(names = "--x-label", paramLabel = "TEXT", description = "Default: the symbol and unit of x.")
    @Nullable
    String xLabel;

    @Option(names = "--y-label", paramLabel = "TEXT", description = "The same for y.")
    @Nullable
    String yLabel;

    @Option(names = "--z-label", paramLabel = "TEXT", description = "The same for z.")
    @Nullable
    String zLabel;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "Measured points to lay over the curves: a table of x, y and any `error`. Repeatable.")
    List<String> data = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "Above the plot. Default: none.")
    String title = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Ending in .svg, .png or .pdf.")
    String out = "";

    PlotCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ResultDirectory directory = source.open();
        OutputFile<FigureFile.Kind> file = OutputFile.named(
                out,
                FigureFile.Kind.values(),
                Inputs.of(directory, data.stream().map(Location::of).toList()));
        PlotRequest request = new PlotRequest(
                table,
                new PlotRequest.Axis(x, xSpacing, xLabel, range("x", xMin, xMax)),
                new PlotRequest.Axis(y, ySpacing, yLabel, range("y", yMin, yMax)),
                z == null ? null : new PlotRequest.Axis(z, zSpacing, zLabel, Figure.Range.OPEN),
                by,
                error,
                where,
                title,
                fit,
                data.stream().map(this::measured).toList());
        try (Queries queries = new Queries(directory.location(), Queries.Engine.AUTO, terminal::notice)) {
            Figure figure = directory.read(snapshot -> request.figure(queries, snapshot, terminal::notice));
            FigureFile.write(List.of(figure), file);
        }
        terminal.out().println(file.location());
        return Main.DONE;
    }

    private static Figure.Range range(String axis, double least, double most) {
        if (!(least < most)) {
            throw new BadInputException("--" + axis + "-min must be below --" + axis + "-max");
        }
        return new Figure.Range(least, most);
    }

    /** The legend has the file's name. */
    private Figure.Series measured(String path) {
        String name = Location.of(path).fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Figure.Series(
                name,
                Figure.Style.MARKERS,
                MeasuredPoints.read(path, x, y, terminal::notice).stream()
                        .map(row -> new Sample(row[0], row[1], row[2]))
                        .toList(),
                Figure.MEASURED + name);
    }
}
