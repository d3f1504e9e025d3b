package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoCalibrationsTest {
    @Test
    void theirRowsAreToldApartEverywhere(@TempDir Path scratch) throws Exception {
        Path plain =
                Gsc.sweep(scratch, "grid: {architecture: ring, n: [10, 20], method: [screened, mc], precision: 0.05}");
        Path out = Files.createDirectories(scratch.resolve("old/points")).getParent();
        Files.copy(plain.resolve("_gsc.json"), out.resolve("_gsc.json"));
        PlainTables.execute("""
                copy (select * replace (if(calibration is null, null, 'beads-0') as calibration, if(calibration is null, id, md5(id)) as id)
                  from '%s/points/*.parquet') to '%s/points/part-old.parquet'
                """.formatted(plain, out));

        assertThat(Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out).err())
                .contains("solving again 2 points", "another calibration", "beads-0");
        Gsc.ok("report", out);
        assertThat(List.of(
                        Gsc.ok("compare", out).out(),
                        Gsc.ok("fit", out).out(),
                        Files.readString(out.resolve("report.html"))))
                .allSatisfy(text -> assertThat(text).contains("calibration", "beads-0", "beads-4"));
        assertThat(Gsc.run(
                                "export",
                                out,
                                "--where",
                                "n = 10 and method = 'screened'",
                                "--out",
                                scratch.resolve("a.xyz"))
                        .expect(2)
                        .err())
                .contains("differ in calibration;");
        assertThat(Gsc.ok("branching", out).err()).contains("cannot be solved in their calibration");
    }
}
