package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
    @TempDir
    Path scratch;

    /** Sets the stored column by an SQL expression, so that the test does not depend on where a theory fails. */
    private void storeWarnings(Path out, String expression) throws IOException, SQLException {
        Path copy = scratch.resolve("copy.parquet");
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duckDb.createStatement();
                Stream<Path> files = Files.list(out.resolve("points"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".parquet")).toList()) {
                statement.execute(
                        "copy (select * replace (%s as warning) from '%s') to '%s'".formatted(expression, file, copy));
                Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static List<String> warningsOf(Object... command) {
        Gsc result = Gsc.ok(
                Stream.concat(Stream.of(command), Stream.of("--format", "json")).toArray());
        assertThat(result.err()).contains("warnings apply to");
        return result.rows().stream().map(row -> row.get("warning").asText("")).toList();
    }

    @Test
    void aResultNamesTheWarningsOfThePointsThatItRestsOn() throws IOException, SQLException {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: ring, n: [20, 30], u0: {from: 0, to: 8, step: 0.25}}
                  - {architecture: ring, n: [40]}
                  - {architecture: ring, n: 20, method: mc, precision: 0.05}
                """);
        storeWarnings(out, """
                case when n = 20 and u0 = 0 and method = 'gsc' then 'short_bonds,overpacked'
                     when n = 30 and u0 = 3 then 'short_bonds' end""");

        assertThat(warningsOf("fit", out).subList(0, 2)).containsExactly("overpacked,short_bonds", "");
        assertThat(warningsOf("fit", out, "--local").subList(0, 2)).containsExactly("overpacked,short_bonds", "");
        assertThat(warningsOf("transition", out)).containsExactly("", "short_bonds");
        assertThat(warningsOf("transition", out, "--scaling")).containsExactly("crossover,short_bonds");
        assertThat(warningsOf("compare", out)).containsExactly("overpacked,short_bonds");
        assertThat(warningsOf("branching", out).subList(0, 3)).containsExactly("", "overpacked,short_bonds", "");
        Gsc.ok("report", out);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Warnings (overpacked,short_bonds) apply to 2 points", "<h2>Warnings</h2>", "n=30 u0=3");
    }
}
