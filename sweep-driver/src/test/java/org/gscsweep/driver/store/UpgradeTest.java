package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class UpgradeTest {
    private static final String ALL_POINTS = "select * from points order by id";

    @TempDir
    Path scratch;

    private static Map<Path, String> contents(Path directory) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : HexFormat.of().formatHex(Files.readAllBytes(path)));
            }
        }
        return contents;
    }

    private static List<JsonNode> points(Path directory, String engine) {
        return Gsc.ok("sql", directory, ALL_POINTS, "--format", "json", "--engine", engine)
                .rows();
    }

    /** As a Parquet reader that knows nothing of old files sees them. */
    private static List<JsonNode> plainPoints(Path directory) {
        for (Path file : PlainTables.files(directory, "points")) {
            assertThat(PlainTables.query("select column_name from (describe from '" + file + "')"))
                    .isEqualTo(Table.POINTS.columns().stream().map(Column::name).toList());
        }
        return Gsc.sql(directory, "select * from '" + directory + "/points/*.parquet' order by id");
    }

    private static List<String> scannedPoints(ResultDirectory directory) throws IOException {
        List<String> rows = new ArrayList<>();
        new Snapshot(directory.layout())
                .scan(Table.POINTS, Table.POINTS.columns(), row -> rows.add(Arrays.toString(row)));
        return rows.stream().sorted().toList();
    }

    private static void upgrade(ResultDirectory directory, String runId) throws IOException {
        try (Publisher publisher = Publisher.open(directory, runId, notice -> {})) {
            Upgrade.run(publisher, notice -> {}, () -> false);
        }
    }

    private List<String> readings(Path out) {
        return Stream.of(
                        List.of("status", out, "--verify", "--show", "failures"),
                        List.of("plan", Format1.SPEC, "--out", out, "--set", Format1.OUTPUTS_HELD),
                        List.of("fit", out),
                        List.of("transition", out),
                        List.of("branching", out),
                        List.of("compare", out))
                .map(command -> Gsc.ok(command.toArray()).out())
                .toList();
    }

    @Test
    void readersLeaveFormat1UntouchedAndShowWhatTheUpgradeStores() throws IOException {
        Path out = Format1.copyTo(scratch.resolve("out"));
        Map<Path, String> before = contents(out);

        List<JsonNode> rows = points(out, "duckdb");
        assertThat(rows).hasSize(10).isEqualTo(points(out, "spark"));
        List<String> readings = readings(out);
        Gsc.ok("report", out, "--out", scratch.resolve("report.html"));
        assertThat(contents(out)).isEqualTo(before);

        assertThat(Gsc.run("run", Format1.SPEC, "--out", out, "--set", Format1.OUTPUTS_HELD)
                        .expect(3)
                        .err())
                .contains("now has format 4", "upgrading 3 files", "upgraded 3 files", "already holds all 10 points");
        assertThat(out.resolve("_gsc.json")).hasContent("{\"written_by\":\"gsc-sweep\",\"format_version\":4}");
        assertThat(plainPoints(out)).isEqualTo(rows);
        assertThat(readings(out)).isEqualTo(readings);
        assertThat(Gsc.run("run", Format1.SPEC, "--out", out, "--set", Format1.OUTPUTS_HELD)
                        .expect(3)
                        .err())
                .doesNotContain("upgrad");
    }

    @Test
    void oldRowsKeepTheirValuesAndGainTheSlopeOfTheFreeEnergy() throws IOException {
        Path out = Format1.copyTo(scratch.resolve("out"));
        upgrade(ResultDirectory.open(Location.of(out.toString())), "upgrading");
        String released = "'" + Format1.RESULTS + "/points/*.parquet'";
        String columns =
                String.join(", ", PlainTables.query("select column_name from (describe from " + released + ")"));

        assertThat(Gsc.number(
                        out,
                        "select count(*) from (select " + columns + " from points intersect all from " + released
                                + ")"))
                .isEqualTo(10);
        assertThat(Gsc.sql(out, "select architecture from points where da_du0 is not null order by 1"))
                .map(row -> row.get("architecture").asText())
                .containsExactly("open", "ring");
        assertThat(Gsc.number(out, "select da_du0 from points where architecture = 'ring'"))
                .isCloseTo((ringFreeEnergy(1.001) - ringFreeEnergy(0.999)) / 0.002, withinPercentage(1e-3));
        assertThat(Gsc.number(out, "select max(abs(da_du0 * u0 - e_lj)) from points"))
                .isLessThan(1e-14);
    }

    private static double ringFreeEnergy(double u0) {
        return Gsc.ok("solve", "architecture=ring", "n=3", "u0=" + u0, "--format", "json")
                .json()
                .get("free_energy")
                .doubleValue();
    }

    /** Rows at a parameter's default move to a file without that column, as if it had been added since. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            search                | search is distinct from 'thorough'
            method, search, kappa | method = 'gsc' and search = 'standard'
            seed, debye, u0_start | seed is distinct from 2 and debye is null and u0_start is null
            a, precision          | a = 0.9
            """)
    void aParameterThatAFileLacksTakesItsDefaultWhereItApplies(String lacking, String atDefault) throws IOException {
        Path out = Format1.copyTo(scratch.resolve("out"));
        List<JsonNode> expected = points(out, "duckdb");
        Path whole = Files.move(PlainTables.files(out, "points").get(0), scratch.resolve("whole.parquet"));
        Path older = out.resolve("points/part-older.parquet");
        PlainTables.execute(
                "copy (select * exclude (%s) from '%s' where %s) to '%s'".formatted(lacking, whole, atDefault, older));
        PlainTables.execute("copy (from '%s' where (%s) is not true) to '%s'"
                .formatted(whole, atDefault, out.resolve("points/part-newer.parquet")));
        assertThat(PlainTables.query("select id from '" + older + "'")).hasSizeGreaterThan(3);

        assertThat(points(out, "duckdb")).isEqualTo(expected);
        assertThat(points(out, "spark")).isEqualTo(expected);
        assertThat(Gsc.ok("plan", Format1.SPEC, "--out", out, "--set", Format1.OUTPUTS_HELD)
                        .out())
                .containsPattern("pending +0");
        assertThat(Gsc.run("run", Format1.SPEC, "--out", out, "--set", Format1.OUTPUTS_HELD)
                        .expect(3)
                        .err())
                .contains("already holds all 10 points");
        assertThat(plainPoints(out)).isEqualTo(expected);
    }

    @Test
    void aFileOfAnyTableIsUpgradedByItsColumnsWhateverTheMarkerSays() throws IOException {
        Path out = Gsc.sweep(scratch, "{grid: {architecture: ring, n: 5}, outputs: profile}");
        Path whole = Files.move(PlainTables.files(out, "profile").get(0), scratch.resolve("whole.parquet"));
        PlainTables.execute(
                "copy (select * exclude (eta) from '%s') to '%s/profile/part-older.parquet'".formatted(whole, out));

        assertThat(Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out).err())
                .contains("upgraded 1 file", "Nothing to solve");
        assertThat(PlainTables.query("select k from '" + out + "/profile/*.parquet' where eta is null"))
                .hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFaultAtAnyOperationLosesAndRepeatsNothing(boolean lasting) throws IOException {
        Path undisturbed = Format1.copyTo(scratch.resolve("undisturbed"));
        ResultDirectory reference = ResultDirectory.open(Location.of(undisturbed.toString()));
        upgrade(reference, "undisturbed");
        List<String> expected = scannedPoints(reference);
        List<String> expectedPlainly = PlainTables.rows(undisturbed, "points");
        assertThat(expected).hasSize(10);

        int faults = 0;
        for (boolean struck = true; struck; faults++) {
            Path out = Format1.copyTo(scratch.resolve("fault-" + faults));
            Location location = Location.of(FaultyFileSystem.uri(out));
            int first = faults;
            FaultyFileSystem.fail(operation -> lasting ? operation >= first : operation == first);
            try {
                upgrade(ResultDirectory.open(location), "disturbed");
            } catch (IOException | RuntimeException e) {
                assertThat(Causes.rootCause(e)).contains("injected fault");
            }
            struck = FaultyFileSystem.repair(out) > first;

            Path marker = out.resolve("_gsc.json");
            if (Files.exists(marker) && Files.mismatch(marker, Format1.RESULTS.resolve("_gsc.json")) < 0) {
                assertThat(PlainTables.files(out, "points"))
                        .as("release 0.1.0 would still open it")
                        .map(Path::getFileName)
                        .isEqualTo(PlainTables.files(Format1.RESULTS, "points").stream()
                                .map(Path::getFileName)
                                .toList());
            }
            ResultDirectory directory = ResultDirectory.open(location);
            assertThat(scannedPoints(directory)).isEqualTo(expected);

            upgrade(directory, "resuming");
            assertThat(PlainTables.rows(out, "points")).isEqualTo(expectedPlainly);
            assertThat(marker).hasSameTextualContentAs(undisturbed.resolve("_gsc.json"));
            assertThat(out.resolve("_gsc.json.next")).doesNotExist();
            assertThat(PlainTables.files(out, "_work/swap/points")).isEmpty();
        }
        assertThat(faults).isGreaterThan(30);
    }
}
