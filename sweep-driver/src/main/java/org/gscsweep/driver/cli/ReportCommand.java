package org.gscsweep.driver.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.figures.report.Report;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.OutputFile;
import org.gscsweep.driver.store.ResultDirectory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write one self-contained HTML page with the plots that suit what was swept.")
final class ReportCommand implements Callable<Integer> {
    private enum Page {
        HTML,
        HTM
    }

    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A path or a Hadoop URI, ending in .html. Default: DIR/report.html.")
    @Nullable
    String out;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ResultDirectory directory = source.directory.open();
        OutputFile<Page> file = OutputFile.named(
                out != null ? out : directory.location().given().replaceFirst("/*$", "/report.html"),
                Page.values(),
                Inputs.of(directory, List.of()));
        String page = source.read(
                terminal,
                snapshot -> Report.page(directory.location().hadoopPath().getName(), snapshot));
        file.write(stream -> stream.write(page.getBytes(StandardCharsets.UTF_8)));
        terminal.out().println(file.location());
        return Main.DONE;
    }
}
