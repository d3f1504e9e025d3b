package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    @TempDir
    Path scratch;

    @Test
    void reproducesThePapersTables() throws Exception {
        Gsc run = Gsc.ok("run", PaperTables.SPEC, "--out", scratch);

        PaperTables.assertReproducedIn(scratch);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Ran 50 points").contains("Next: gsc sql");
        JsonNode record = Gsc.sql(scratch, "select * from runs").get(0);
        assertThat(record.get("backend").asText()).isEqualTo("openblas");
        assertThat(record.get("status").asText()).isEqualTo("finished");
        assertThat(record.get("converged").asInt()).isEqualTo(50);
        assertThat(record.get("spec").asText()).isEqualTo(Files.readString(PaperTables.SPEC));
        assertThat(record.get("spark_version").asText()).matches("\\d+\\.\\d+\\.\\d+");
        assertThat(Gsc.ok("sql", scratch, "--file", Gsc.HOME.resolve("notebooks/paper-tables.sql"), "--format", "json")
                        .rows())
                .hasSize(25);
    }

    @Test
    void solvesOnlyWhatIsMissing() {
        Path out = Gsc.sweep(scratch, "grid: {architecture: [ring, open], n: [10, 20], u0: [0, 1]}");
        String everything = "select * from points where n <= 20 order by id";
        List<JsonNode> first = Gsc.sql(out, everything);
        assertThat(first).hasSize(8);

        Path respelt = Gsc.write(
                scratch.resolve("wider.yaml"),
                "grid: {U0: [1.0, 0], N: [30, 2e1, 10], architecture: [Linear, ring], a: 0.90}");
        JsonNode plan =
                Gsc.ok("plan", respelt, "--out", out, "--format", "json").rows().get(0);
        Gsc.ok("run", respelt, "--out", out);
        Gsc again = Gsc.ok("run", respelt, "--out", out);

        assertThat(List.of(
                        plan.get("points").asInt(),
                        plan.get("done").asInt(),
                        plan.get("pending").asInt()))
                .containsExactly(12, 8, 4);
        assertThat(again.err()).contains("Nothing to solve");
        assertThat(Gsc.sql(out, everything)).isEqualTo(first);
        assertThat(Gsc.number(out, "select count(*) from points")).isEqualTo(12);
        assertThat(Gsc.sql(out, "select converged from runs order by started_at"))
                .map(run -> run.get("converged").asInt())
                .containsExactly(8, 4, 0);
    }

    @Test
    void fillsInAnOutputThatIsAddedLater() {
        Path out = Gsc.sweep(scratch, "grid: {architecture: open, n: [4, 9], a: 0}");
        List<JsonNode> points = Gsc.sql(out, "select * from points where n < 10 order by id");
        assertThat(points).hasSize(2);

        Gsc.sweep(scratch, "{grid: {architecture: open, n: [4, 9, 12], a: 0}, outputs: [profile]}");
        Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out);

        assertThat(Gsc.sql(out, "select * from points where n < 10 order by id"))
                .isEqualTo(points);
        assertThat(Gsc.number(out, "select count(*) from profile join points using (id)"))
                .isEqualTo(25);
        assertThat(Gsc.number(out, "select max(abs(r2 - 3 * k)) from profile")).isLessThan(1e-7);
    }

    @Test
    void aResultDoesNotDependOnItsNeighboursOrThePartitioning() {
        Path out = scratch.resolve("out");
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"), "grid: {architecture: [ring, open, star], n: 90, f: 3, u0: [1, 2.5, 4]}");
        Gsc.ok("run", spec, "--out", out, "--master", "local[3]");

        List<JsonNode> rows = Gsc.sql(out, "select * from points where u0 = 2.5");
        assertThat(rows).hasSize(3);
        for (JsonNode stored : rows) {
            JsonNode alone = Gsc.ok(
                            "solve",
                            "architecture=" + stored.get("architecture").asText(),
                            "n=90",
                            "f=3",
                            "u0=2.5",
                            "--format",
                            "json")
                    .json();
            for (String column : List.of("id", "energy", "rg2", "de_du0", "iterations")) {
                assertThat(stored.hasNonNull(column)).as(column).isTrue();
                assertThat(stored.get(column)).isEqualTo(alone.get(column));
            }
        }
    }

    @Test
    void aPointThatFailsIsARowThatCanBeRetried() {
        Path out = scratch.resolve("out");
        Path spec = Gsc.write(scratch.resolve("s.yaml"), "{grid: {architecture: ring, n: [50, 60]}, outputs: profile}");

        Gsc timedOut =
                Gsc.run("run", spec, "--out", out, "--point-timeout", "1e-9").expect(3);
        assertThat(timedOut.err()).contains("failed: architecture=ring n=50: timed out");
        assertThat(Gsc.ok("status", out).out()).containsPattern("failed +2").contains("--point-timeout");
        assertThat(Gsc.number(out, "select count(*) from points where rg2 is null"))
                .isEqualTo(2);
        assertThat(Gsc.run("run", spec, "--out", out).expect(3).err()).contains("Nothing to solve");

        Gsc.ok("run", spec, "--out", out, "--retry-failed", "--set", "n=50");
        assertThat(Gsc.sql(out, "select status from points order by n"))
                .map(row -> row.get("status").asText())
                .containsExactly("converged", "failed");
        assertThat(Gsc.number(out, "select count(*) from profile")).isEqualTo(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 400})
    void failuresAreShownAsTheyHappenOrSaidToBeMore(int points) {
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"),
                "grid: {architecture: ring, n: 9, u0: {from: 1, to: 2, count: " + points + "}}");

        String err = Gsc.run(
                        "run", spec, "--out", scratch.resolve("out"), "--point-timeout", "1e-9", "--master", "local[1]")
                .expect(3)
                .err();

        assertThat(err.lines().filter(line -> line.startsWith("failed: "))).hasSize(Math.min(points, 20));
        assertThat(err.contains("more points are failing")).isEqualTo(points > 20);
    }

    @Test
    void retryingWhileRefiningSurvivesManyFilesOfFailedPoints() {
        Path out = scratch.resolve("out");
        // Each point that is too large for memory is a batch, and so a file, of its own.
        Path spec = Gsc.write(scratch.resolve("s.yaml"), """
                grid:
                  - {architecture: ring, n: 30, u0: {from: 0, to: 6, step: 0.5}}
                  - {architecture: open, n: {from: 30000, to: 30029, step: 1}}
                refine: {tolerance: 0.001}
                """);

        Gsc.run("run", spec, "--out", out, "--retry-failed").expect(3);

        assertThat(Gsc.number(out, "select count(*) from points where status = 'failed'"))
                .isEqualTo(30);
        assertThat(Gsc.number(out, "select count(*) from points where n = 30")).isGreaterThan(13);
    }

    @Test
    void aPointTooLargeForMemoryOrForDoublesStopsNothingElse() {
        Path out = scratch.resolve("out");
        Path spec = Gsc.write(scratch.resolve("s.yaml"), """
                grid:
                  - {architecture: open, n: [10, 30000]}
                  - {architecture: open, n: 40, kappa: 1e-12, stiffness: 1e12}
                """);

        Gsc.run("run", spec, "--out", out).expect(3);

        List<JsonNode> rows = Gsc.sql(out, "select status, message from points order by n");
        assertThat(rows.get(0).get("status").asText()).isEqualTo("converged");
        assertThat(rows.get(1).get("status").asText()).isIn("not_converged", "failed");
        assertThat(rows.get(2).get("message").asText())
                .contains("not enough memory")
                .contains("-Xmx");
    }

    @Test
    void thePortableBackEndCanBeChosenAndIsRecorded() {
        Gsc.ok("run", PaperTables.SPEC, "--out", scratch, "--backend", "ejml");

        PaperTables.assertReproducedIn(scratch);
        assertThat(Gsc.sql(scratch, "select backend from runs")
                        .get(0)
                        .get("backend")
                        .asText())
                .isEqualTo("ejml");
    }

    @Test
    void badInputIsOneMessageAndWritesNothing() {
        Path out = scratch.resolve("out");
        Path spec = Gsc.write(scratch.resolve("s.yaml"), "grid:\n  architecture: ring\n  n: 10\n  stifness: 1\n");

        assertThat(Gsc.run("run", spec, "--out", out).expect(2).err())
                .isEqualTo("gsc: " + spec + ":4: unknown parameter `stifness`: did you mean `stiffness`?\n");
        assertThat(Gsc.run("run", PaperTables.SPEC, "--out", out, "--master", "locl")
                        .expect(2)
                        .err())
                .contains("local[*]");
        assertThat(Gsc.run("run", PaperTables.SPEC, "--ot", out).expect(2).err())
                .contains("did you mean `--out`?");
        assertThat(Gsc.run("run", PaperTables.SPEC, "--out", out, "--point-timeout", "soon")
                        .expect(2)
                        .err())
                .contains("`soon`");
        assertThat(Gsc.run("rnu").expect(2).err()).contains("did you mean `run`?");
        assertThat(Gsc.run("status", out).expect(2).err()).contains("no results");
        assertThat(Gsc.run("solve", "architecture=ring", "n=[5,6]").expect(2).err())
                .contains("2 points");
        Gsc.ok("plan", PaperTables.SPEC, "--out", out);
        assertThat(out).doesNotExist();
    }
}
