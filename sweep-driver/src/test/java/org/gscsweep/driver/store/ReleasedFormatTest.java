package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The directory under format-1 was written by release 0.1.0 from the spec beside it. Never write it again. */
class ReleasedFormatTest {
    private static final Path FIXTURE = Path.of("src/test/resources/format-1");

    @Test
    void itOpensWholeAndResumesAndWidens(@TempDir Path scratch) throws IOException {
        Path out = FaultTest.copy(FIXTURE.resolve("results"), scratch.resolve("out"));
        Path spec = FIXTURE.resolve("spec.yaml");

        assertThat(Gsc.ok("status", out, "--verify").out())
                .containsPattern("converged +9")
                .containsPattern("failed +1");
        for (Table table : Table.values()) {
            assertThat(Gsc.number(out, "select count(*) from " + table.label()))
                    .as(table.label())
                    .isPositive();
        }
        assertThat(Gsc.number(out, "select round(rg2, 7) from points where architecture = 'ring' and n = 3"))
                .isEqualTo(0.8445181);
        assertThat(Gsc.run("run", spec, "--out", out).expect(3).err()).contains("already holds all 10 points");

        assertThat(Gsc.run("run", spec, "--out", out, "--set", "kappa=[1,2]")
                        .expect(3)
                        .err())
                .contains("10 were done before");
        assertThat(PlainTables.rows(out, "points")).hasSize(20).doesNotHaveDuplicates();
        Gsc.ok("report", out);
    }
}
