package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningSummaryTest {
    private static final String SUMMARY =
            "3 converged points in the directory have a warning: 1 overpacked, 3 short_bonds.\n  overpacked: the monomers are denser";

    @Test
    void runAndStatusCountEachKeywordAndListThePoints(@TempDir Path scratch) throws IOException {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: [20, 21, 22, 23]}");
        Path spec = scratch.resolve("spec.yaml");
        assertThat(Gsc.ok("run", spec, "--out", out).err()
                        + Gsc.ok("status", out).out())
                .doesNotContain("warning");

        Path plain = Files.move(out.resolve("points"), scratch.resolve("plain"));
        Files.createDirectory(out.resolve("points"));
        PlainTables.execute("""
                copy (select * replace (case when n = 20 then 'short_bonds,overpacked' when n < 23 then 'short_bonds' end
                  as warning) from '%s/*.parquet') to '%s/points/part-warned.parquet'
                """.formatted(plain, out));

        String howToList = "gsc status " + out + " --show warnings";
        assertThat(Gsc.ok("run", spec, "--out", out, "--set", "n=24").err()).contains(SUMMARY, howToList);
        assertThat(Gsc.ok("status", out).out()).contains(SUMMARY, howToList);
        Gsc json = Gsc.ok("status", out, "--format", "json");
        assertThat(json.rows()).hasSize(3);
        assertThat(json.err()).contains(SUMMARY);
        assertThat(Gsc.ok("status", out, "--show", "warnings", "--format", "json")
                        .rows())
                .map(row ->
                        row.get("point").asText() + ": " + row.get("warning").asText())
                .containsExactlyInAnyOrder(
                        "architecture=ring n=20: short_bonds,overpacked",
                        "architecture=ring n=21: short_bonds",
                        "architecture=ring n=22: short_bonds");
    }
}
