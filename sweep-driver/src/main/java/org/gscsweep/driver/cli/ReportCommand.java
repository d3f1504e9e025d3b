package org.gscsweep.driver.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.htmlreport.Report;
import org.gscsweep.driver.store.ResultDirectory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write one self-contained HTML page with the plots that suit what was swept.")
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Option(names = "--out", paramLabel = "FILE", description = "A path or a Hadoop URI. Default: DIR/report.html.")
    @Nullable
    String out;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ResultDirectory directory = source.directory.open();
        Location file =
                Location.of(out != null ? out : directory.location().given().replaceFirst("/*$", "/report.html"));
        if (file.fileName().matches("(?i).*\\.(parquet|json|ya?ml|csv)") || isDirectory(file)) {
            throw new BadInputException(
                    "--out " + file + " is a directory or a data file; name a file such as report.html");
        }
        String page = source.read(
                terminal,
                snapshot -> Report.page(directory.location().hadoopPath().getName(), snapshot));
        try (OutputStream stream = file.fileSystem().create(file.hadoopPath(), true)) {
            stream.write(page.getBytes(StandardCharsets.UTF_8));
        }
        terminal.out().println(file);
        return Main.DONE;
    }

    private static boolean isDirectory(Location file) throws IOException {
        return file.fileSystem().exists(file.hadoopPath())
                && file.fileSystem().getFileStatus(file.hadoopPath()).isDirectory();
    }
}
