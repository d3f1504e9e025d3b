package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamingTest {
    private static final String FIRST = ">block\nHHHPPP\n>mixed\nHPHPHP\n";
    private static final String SWAPPED = ">mixed\nHHHPPP\n>block\nHPHPHP\n";

    @TempDir
    Path scratch;

    private Path spec(String fasta) {
        Gsc.write(scratch.resolve("chains.fasta"), fasta);
        return Gsc.write(scratch.resolve("spec.yaml"), """
                grid: {architecture: open, sequence: {fasta: chains.fasta}, u0: [0, 1]}
                monomers: {H: {stickiness: 1}, P: {stickiness: 0}}
                """);
    }

    private String run(String fasta, String... options) {
        return Gsc.ok(Stream.concat(Stream.of("run", spec(fasta), "--out", out()), Stream.of(options))
                        .toArray())
                .err();
    }

    private Path out() {
        return scratch.resolve("out");
    }

    private static List<String> names(Path out) {
        return PlainTables.query(
                "select coalesce(sequence_name, '-') from '" + out + "/points/*.parquet' order by sequence, u0");
    }

    private List<JsonNode> allButNames() {
        return Gsc.sql(out(), "select * exclude (sequence_name) from points order by id");
    }

    @Test
    void storedPointsTakeTheNamesOfTheLatestRunThatGivesAny() {
        run(FIRST, "--set", "sequence=[HHHPPP, HPHPHP]");
        List<JsonNode> results = allButNames();
        assertThat(names(out())).containsExactly("-", "-", "-", "-");

        assertThat(run(FIRST)).contains("no name to `block`");
        assertThat(run(SWAPPED)).contains("`block` to `mixed`, `mixed` to `block`", "Nothing to solve");
        assertThat(names(out())).containsExactly("mixed", "mixed", "block", "block");

        List<Path> files = PlainTables.files(out(), "points");
        assertThat(run(SWAPPED) + run(FIRST, "--set", "sequence=[HHHPPP, HPHPHP]"))
                .doesNotContain("note:");
        assertThat(PlainTables.files(out(), "points")).isEqualTo(files);

        assertThat(run(SWAPPED + ">twin\nHHHPPP\n")).contains("`mixed` to `mixed,twin`");
        assertThat(names(out())).containsExactly("mixed,twin", "mixed,twin", "block", "block");
        assertThat(allButNames()).hasSize(4).isEqualTo(results);
    }

    @Test
    void pointsOutsideTheRunKeepTheirNamesWithANotice() {
        run(FIRST);

        assertThat(run(SWAPPED, "--set", "u0=1")).contains("outside this spec", "`block` for this spec's `mixed`");
        assertThat(names(out())).containsExactly("block", "mixed", "mixed", "block");
        assertThat(run(SWAPPED)).doesNotContain("outside");
    }

    @Test
    void aCrashAtAnyStepLeavesWhatTheSameCommandFinishes() throws IOException {
        run(FIRST);
        Path spec = spec(SWAPPED);

        int faults = 0;
        for (boolean struck = true; struck; faults++) {
            Path out = FaultTest.copy(out(), scratch.resolve("fault-" + faults));
            int first = faults;
            FaultyFileSystem.fail(operation -> operation >= first);
            Gsc.run("run", spec, "--out", FaultyFileSystem.uri(out));
            struck = FaultyFileSystem.repair(out) > first;

            Gsc.ok("run", spec, "--out", out);
            assertThat(names(out)).containsExactly("mixed", "mixed", "block", "block");
        }
        assertThat(faults).isGreaterThan(20);
    }
}
