package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedFormatTest {

    @Test
    void itOpensWholeAndResumesAndWidens(@TempDir Path scratch) throws IOException {
        Path out = Format1.copyTo(scratch.resolve("out"));
        Path spec = Format1.SPEC;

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
