package org.gscsweep.driver.cli;

import java.io.IOException;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.store.ResultDirectory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A result directory, or the part of it that {@code --where} picks. */
final class ChosenPoints {

    @Mixin
    final DirectoryArgument directory = new DirectoryArgument();

    @Option(
            names = "--where",
            paramLabel = "SQL",
            description = "Use only the points for which this holds, as in \"n >= 100 and u0 < 2\".")
    @Nullable
    String condition;

    <T> T read(Terminal terminal, ResultDirectory.Reading<T> reading) throws IOException {
        ResultDirectory opened = directory.open();
        String where = condition;
        if (where == null) {
            return opened.read(reading);
        }
        try (Queries queries = new Queries(opened.location(), Queries.Engine.AUTO, terminal::notice)) {
            return opened.read(snapshot -> reading.from(queries.restrict(snapshot, where)));
        }
    }
}
