package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;

/** Compares a result directory with the paper's printed values. */
public final class PaperTables {
    public static final Path SPEC = Gsc.HOME.resolve("conf/paper-tables.yaml");
    static final String PRINTED = "read_csv('src/test/resources/reference/paper-tables.csv', skip = 2)";

    private PaperTables() {}

    public static void assertReproducedIn(Path directory) {
        List<JsonNode> rows = Gsc.sql(directory, """
                select p.energy, p.rg2, r.* from points p join %s r
                on p.architecture = r.architecture and p.n = r.n and p.f is not distinct from r.f and p.a = r.a
                and p.kappa = r.kappa and p.stiffness = r.stiffness_used and p.u0 = r.u0_used
                where status = 'converged'
                """.formatted(PRINTED));

        assertThat(rows).hasSize(50);
        for (JsonNode row : rows) {
            assertThat(row.get("energy").doubleValue())
                    .as(row.toString())
                    .isCloseTo(row.get("gsc_energy").doubleValue(), withinPercentage(0.06));
            assertThat(row.get("rg2").doubleValue())
                    .as(row.toString())
                    .isCloseTo(row.get("gsc_rg2").doubleValue(), withinPercentage(0.2));
        }
    }
}
