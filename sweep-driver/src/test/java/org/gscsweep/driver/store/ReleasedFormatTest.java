package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.function.BiFunction;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.points.table.Table;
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
        for (Table table : EnumSet.range(Table.POINTS, Table.TRAJECTORY)) {
            assertThat(Gsc.number(out, "select count(*) from " + table.label()))
                    .as(table.label())
                    .isPositive();
        }
        assertThat(Gsc.number(out, "select round(rg2, 7) from points where architecture = 'ring' and n = 3"))
                .isEqualTo(0.8445181);
        assertThat(Gsc.run("run", spec, "--out", out, "--set", Format1.OUTPUTS_HELD)
                        .expect(3)
                        .err())
                .contains("already holds all 10 points");
        assertThat(Gsc.run("run", spec, "--out", out).expect(3).err()).contains("8 were done before");
        assertThat(Gsc.number(
                        out, "select count(distinct id) from distances join points using (id) where method = 'mc'"))
                .isEqualTo(2);

        assertThat(Gsc.run("run", spec, "--out", out, "--set", "kappa=[1,2]")
                        .expect(3)
                        .err())
                .contains("10 were done before");
        assertThat(PlainTables.rows(out, "points")).hasSize(20).doesNotHaveDuplicates();
        Gsc.ok("report", out);
    }

    // Never write this directory again.
    @Test
    void whatTheLastReleaseWroteIsKeptAndIsWhatThisOneFinds(@TempDir Path scratch) throws IOException {
        Path fixture = Path.of("src/test/resources/format-2-a591a45").toAbsolutePath();
        Path out = FaultTest.copy(fixture.resolve("results"), scratch.resolve("out"));
        Path fresh = scratch.resolve("fresh");
        Gsc.ok("status", out, "--verify");
        assertThat(out.resolve("_gsc.json")).content().contains("\"format_version\": 2");

        assertThat(Gsc.ok("run", fixture.resolve("spec.yaml"), "--out", out).err())
                .contains("now has format 4", "solving again 3 points", "5 were done before");
        Gsc.ok("run", fixture.resolve("spec.yaml"), "--out", fresh);

        assertThat(out.resolve("_gsc.json")).hasSameTextualContentAs(fresh.resolve("_gsc.json"));
        for (Table table : EnumSet.range(Table.POINTS, Table.STRUCTURE).stream()
                .filter(each -> each != Table.RUNS)
                .toList()) {
            String released = "'" + fixture + "/results/" + table.label() + "/*.parquet'";
            String columns = String.join(
                    ", ",
                    PlainTables.query("select column_name from (describe from " + released
                            + ") where column_name not in ('seconds', 'run_id', 'residual', 'iterations')"));
            BiFunction<String, String, String> query =
                    (from, where) -> "select " + columns + " from " + from + " where id in (select id from '" + fixture
                            + "/results/points/*.parquet' where " + where + ") order by all";
            assertThat(Gsc.sql(out, query.apply(table.label(), "true")))
                    .isNotEmpty()
                    .isEqualTo(Gsc.sql(out, query.apply(released, "true")));
            // A new calibration has new ids, and a sampler with other moves takes another path.
            String unchanged = "method not in ('screened', 'mc')";
            assertThat(Gsc.sql(fresh, query.apply(table.label(), unchanged)))
                    .zipSatisfy(Gsc.sql(out, query.apply(released, unchanged)), ReleasedFormatTest::assertAlike);
        }
        String sampled = "select id, rg2, rg2_error from points where method = 'mc' order by id";
        assertThat(Gsc.sql(fresh, sampled)).hasSize(3).zipSatisfy(Gsc.sql(out, sampled), (row, released) -> {
            assertThat(row.get("id")).isEqualTo(released.get("id"));
            assertThat(row.get("rg2").doubleValue())
                    .isCloseTo(
                            released.get("rg2").doubleValue(),
                            within(3
                                    * Math.hypot(
                                            row.get("rg2_error").doubleValue(),
                                            released.get("rg2_error").doubleValue())));
        });
    }

    /** To the solver's tolerance, since processors round differently. */
    private static void assertAlike(JsonNode row, JsonNode expected) {
        expected.fieldNames().forEachRemaining(column -> {
            JsonNode cell = expected.get(column);
            if (cell.isNumber()) {
                assertThat(row.get(column).doubleValue())
                        .as(column)
                        .isCloseTo(cell.doubleValue(), within(1e-6 * (1 + Math.abs(cell.doubleValue()))));
            } else {
                assertThat(row.get(column)).as(column).isEqualTo(cell);
            }
        });
    }

    // Nor this one.
    @Test
    void formatTwoOpensWholeAndHoldsItsSpec(@TempDir Path scratch) throws IOException {
        Path fixture = Path.of("src/test/resources/format-2");
        Path out = FaultTest.copy(fixture.resolve("results"), scratch.resolve("out"));

        assertThat(Gsc.ok("status", out, "--verify").out())
                .containsPattern("converged +7")
                .containsPattern("failed +1");
        for (Table table : EnumSet.range(Table.POINTS, Table.STRUCTURE)) {
            assertThat(Gsc.number(out, "select count(*) from " + table.label()))
                    .as(table.label())
                    .isPositive();
        }
        assertThat(Gsc.number(out, "select round(rg2, 7) from points where n = 3 and method = 'gsc'"))
                .isEqualTo(0.8594444);
        Gsc.ok("export", out, "--where", "mutations = 'Y10F'", "--out", scratch.resolve("mutant.pdb"));

        // Its four points of the screened theory are of other calibrations, so they are solved again and both rows are
        // kept.
        assertThat(Gsc.run("run", fixture.resolve("spec.yaml"), "--out", out)
                        .expect(3)
                        .err())
                .contains("Ran 4 points", "4 were done before");
        assertThat(Gsc.number(out, "select count(distinct calibration) from points where mutations = 'Y10F'"))
                .isEqualTo(2);
        Gsc.ok("report", out);
    }

    // Nor this one.
    @Test
    void formatThreeOpensWholeAndHoldsItsSpec(@TempDir Path scratch) throws IOException {
        Path fixture = Path.of("src/test/resources/format-3").toAbsolutePath();
        Path out = FaultTest.copy(fixture.resolve("results"), scratch.resolve("out"));

        assertThat(Gsc.ok("status", out, "--verify").out()).containsPattern("converged +9");
        assertThat(Gsc.ok("run", fixture.resolve("spec.yaml"), "--out", out).err())
                .contains(
                        "5 were done before", "solving again 2 points that the directory holds in another calibration");
        // Its two other proteins had the default method of that release, and keep it.
        assertThat(Gsc.number(out, "select count(*) from points where method = 'screened' and model = 'calvados2'"))
                .isEqualTo(2);

        assertHoldsAll(out, fixture, EnumSet.range(Table.POINTS, Table.CONDENSATION));
        Gsc.ok("export", out, "--where", "domains is not null", "--out", scratch.resolve("folded.pdb"));
        Gsc.ok("report", out);
    }

    // Nor this one.
    @Test
    void formatFourOpensWholeAndHoldsItsSpec(@TempDir Path scratch) throws IOException {
        Path fixture = Path.of("src/test/resources/format-4").toAbsolutePath();
        Path out = FaultTest.copy(fixture.resolve("results"), scratch.resolve("out"));

        assertThat(Gsc.ok("status", out, "--verify").out()).containsPattern("converged +8");
        assertThat(Gsc.ok("run", fixture.resolve("spec.yaml"), "--out", out).err())
                .contains("already holds all 8 points");
        assertHoldsAll(out, fixture, EnumSet.allOf(Table.class));
        Gsc.ok("export", out, "--where", "partner is not null", "--out", scratch.resolve("complex.pdb"));
        assertThat(scratch.resolve("complex.pdb")).content().contains("GLY A   1", "GLY B   1");
        Gsc.ok("report", out);
    }

    private static void assertHoldsAll(Path out, Path fixture, EnumSet<Table> tables) {
        for (Table table : tables) {
            String released = "'" + fixture + "/results/" + table.label() + "/*.parquet'";
            String columns =
                    String.join(", ", PlainTables.query("select column_name from (describe from " + released + ")"));
            assertThat(Gsc.sql(out, "select " + columns + " from " + table.label()))
                    .as(table.label())
                    .containsAll(Gsc.sql(out, "select " + columns + " from " + released))
                    .isNotEmpty();
        }
    }
}
