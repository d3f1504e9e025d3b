package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result prints what was asked for, and an error names one word. */
class ShortAnswersTest {
    @TempDir
    static Path scratch;

    @Test
    void solvePrintsTheSizeFirstAndEverythingOnRequest() {
        List<String> lines = Gsc.ok("solve", "architecture=ring", "n=10", "a=0")
                .out()
                .lines()
                .toList();

        // An ideal ring has (N² − 1)/(4κN).
        assertThat(lines.get(0)).matches("rg2 +2.475 .*ℓ²");
        assertThat(lines).hasSizeLessThan(20).anyMatch(line -> line.matches("method +gsc"));
        assertThat(Gsc.ok("solve", "architecture=ring", "n=10", "--all").out()).contains("entropy", "residual");
    }

    @Test
    void aTableLeavesOutAColumnOfNullsAndCsvKeepsIt() {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: [5, 6]}");
        String query = "select n, temperature from points";

        assertThat(Gsc.ok("sql", out, query).out()).doesNotContain("temperature");
        assertThat(Gsc.ok("sql", out, query, "--format", "csv").out()).startsWith("n,temperature");
        assertThat(Gsc.run("sql", out, "select lambda from points").expect(2).err())
                .contains("`stiffness`");
    }

    @ParameterizedTest
    @CsvSource({
        "stifness=1, stiffness",
        "attraction_strength=1, ",
        "concentration=1, not model",
        "confinement=3, not model",
        "knots=1, not model",
        "model=rna, no model of their own"
    })
    void anUnknownWordGetsOneSuggestionAndNoList(String argument, String expected) {
        String message = Gsc.run("solve", "architecture=ring", "n=10", argument)
                .expect(2)
                .err();

        assertThat(message).contains(expected == null ? "`" : expected).hasSizeLessThan(260);
    }
}
