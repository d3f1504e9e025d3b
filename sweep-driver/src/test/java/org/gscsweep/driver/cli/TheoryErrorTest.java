package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** `theory_error`, `method: auto` and `check`, from the command line. */
@Tag("slow")
class TheoryErrorTest {
    @TempDir
    Path scratch;

    private static JsonNode solve(String arguments) {
        return Gsc.ok((Object[]) ("solve " + arguments + " --format json").split(" "))
                .json();
    }

    private static List<JsonNode> rows(Object... command) {
        return Gsc.ok(Stream.concat(Stream.of(command), Stream.of("--format", "json"))
                        .toArray())
                .rows();
    }

    @Test
    void autoTakesTheTheoryOnlyWithinItsAccuracy() {
        JsonNode theory = solve("architecture=open n=40 method=auto accuracy=0.5");
        double claim = theory.get("theory_error").asDouble();

        JsonNode lenient = solve("architecture=open n=40 method=auto accuracy=" + 1.01 * claim);
        JsonNode strict = solve("architecture=open n=40 method=auto accuracy=" + 0.99 * claim);

        assertThat(lenient.get("solved_by").asText()).isEqualTo("learnt");
        assertThat(lenient.get("rg2")).isEqualTo(theory.get("rg2"));
        assertThat(strict.get("solved_by").asText()).isEqualTo("mc");
        assertThat(strict.get("theory_error").isNull()).isTrue();
        assertThat(strict.get("rg2_error").asDouble())
                .isBetween(1e-9, claim * strict.get("rg2").asDouble());
        assertThat(solve("architecture=open n=40 method=screened")
                        .get("solved_by")
                        .isNull())
                .isTrue();
        assertThat(strict.get("theory_rg2")).isEqualTo(theory.get("rg2"));
    }

    @Test
    void whatIsTooLargeToSampleDoesNotPassForAccurate() {
        Gsc result =
                Gsc.run("solve", "architecture=ring", "n=131072", "method=auto", "accuracy=0.001", "--format", "json");

        assertThat(result.code()).isEqualTo(3);
        assertThat(result.json().get("message").asText()).contains("not sure to be within the `accuracy`", "100,000");
    }

    @ParameterizedTest
    @CsvSource({
        "model=calvados2 sequence=GSGSGSPQGSGSTG, auto",
        "model=calvados3 sequence=GSGSGSPQGSGSTG, auto",
        "architecture=ring n=9, gsc"
    })
    void eachModelHasItsDefault(String point, String method) {
        assertThat(solve(point).get("method").asText()).isEqualTo(method);
    }

    // Monte Carlo gives 1753 for this chain.
    @Test
    void thePapersTheorySaysHowFarOffItIsAndHowToDoBetter() {
        Gsc solved = Gsc.ok("solve", "architecture=open", "n=1000", "--format", "json");
        Path spec = Gsc.write(scratch.resolve("spec.yaml"), "grid: {architecture: ring, n: [9, 10]}");

        assertThat(solved.json().get("theory_error").asDouble())
                .isCloseTo(Math.log(solved.json().get("rg2").asDouble() / 1753), withinPercentage(35));
        assertThat(solved.json().get("warning").isNull()).isTrue();
        assertThat(List.of(solved, Gsc.ok("run", spec, "--out", scratch.resolve("out"))))
                .allSatisfy(each -> assertThat(each.err().lines())
                        .filteredOn(line -> line.contains("method=gsc"))
                        .singleElement()
                        .asString()
                        .contains("method=mc"));
    }

    @Test
    void theStepFromTheoryToSamplesIsNoTransition() throws IOException {
        double between = IntStream.rangeClosed(0, 6)
                .mapToDouble(k -> solve("architecture=ring n=16 method=auto u0=" + 0.25 * k)
                        .get("theory_error")
                        .asDouble())
                .average()
                .orElseThrow();
        String spec = """
        grid: {architecture: ring, n: [10, 16], u0: {from: 0, to: 1.5, step: 0.25}, method: auto, accuracy: %s}
        outputs: [profile, rdf]
        """.formatted(between);
        Path out = Gsc.sweep(scratch, spec);

        assertThat(Gsc.number(out, "select count(distinct solved_by) from points where n = 16"))
                .isEqualTo(2);
        assertThat(rows("transition", out))
                .hasSize(2)
                .allMatch(row -> row.get("theta_u0").isNull());
        assertThat(rows("fit", out))
                .hasSize(7)
                .allSatisfy(row -> assertThat(row.get("nu").asDouble()).isBetween(0.45, 0.68));
        assertThat(Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out).err())
                .contains("Nothing to solve");
        Gsc.ok("plot", out, "--x", "u0", "--y", "rg2", "--by", "n", "--out", scratch.resolve("sizes.svg"));
        Gsc.ok("report", out);
        assertThat(Files.readString(out.resolve("report.html"))).contains("Bands are the theory");
    }

    @Test
    void theErrorIsSystematicInEveryAnalysis() {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: ring, method: screened, n: {from: 50, to: 400, count: 30, scale: log}}
                  - {architecture: ring, method: screened, n: [50, 400], kappa: 1.001}
                  - {architecture: ring, method: screened, n: 64, u0: {from: 0.5, to: 6, step: 0.1}}
                """);

        List<JsonNode> fits = rows("fit", out);
        JsonNode transition = rows("transition", out).stream()
                .filter(row -> !row.get("theta_u0").isNull())
                .findFirst()
                .orElseThrow();

        assertThat(fits).hasSize(2);
        // Thirty sizes do not average it away.
        assertThat(fits.get(0).get("nu_theory_error").asDouble())
                .isPositive()
                .isCloseTo(fits.get(1).get("nu_theory_error").asDouble(), withinPercentage(40));
        assertThat(transition.get("theta_theory_error").asDouble()).isBetween(0.01, 0.3);
        assertThat(rows("branching", out).get(0).get("g_theory_error").asDouble())
                .isPositive();
    }

    @Test
    void aMatchAllowsForTheTheory() {
        JsonNode match = Gsc.ok(
                        "match",
                        "architecture=ring",
                        "n=60",
                        "method=auto",
                        "--vary",
                        "u0",
                        "--to",
                        "rg2=20",
                        "--format",
                        "json")
                .json();
        double allowed = 20 * Math.exp(match.get("theory_error").asDouble());

        assertThat(match.get("measurement_low")).isEqualTo(match.get("measurement_high"));
        assertThat(solve("architecture=ring n=60 method=auto u0=" + match.get("low"))
                        .get("rg2")
                        .asDouble())
                .isCloseTo(allowed, withinPercentage(0.01));
    }

    @Test
    void aCheckSamplesTheMostDoubtfulPointAndTheCorners() {
        Path spec = Gsc.write(
                scratch.resolve("spec.yaml"),
                "grid: {architecture: open, method: screened, n: [10, 20, 30], u0: [0, 0.5, 1, 1.5]}");
        Path out = scratch.resolve("out");

        Gsc first = Gsc.ok("run", spec, "--out", out, "--check", 4);

        assertThat(first.err()).contains("The check passed", "over 4 points");
        assertThat(Gsc.number(out, """
                select count(*) from points where method = 'mc'
                and (n, u0) = (select (n, u0) from points order by theory_error desc nulls last limit 1)""")).isEqualTo(1);
        assertThat(Gsc.number(out, "select count(*) from points where method = 'mc' and n <> 20 and u0 in (0, 1.5)"))
                .isGreaterThanOrEqualTo(2);
        assertThat(Gsc.ok("run", spec, "--out", out, "--check", 4).err())
                .contains("The check passed")
                .doesNotContain("checking");
        assertThat(rows("compare", out)).hasSize(4);
    }

    // The paper's theory makes such a chain far too large.
    @Test
    void aCheckSaysLoudlyThatATheoryIsWrong() {
        Path spec = Gsc.write(scratch.resolve("spec.yaml"), "{grid: {architecture: open, n: 300}, check: 5}");

        assertThat(Gsc.run("run", spec, "--out", scratch.resolve("out"))
                        .expect(3)
                        .err())
                .contains("THE CHECK FAILED", "EXCEEDS", "over 1 point,");
        assertThat(Gsc.run("run", spec, "--out", scratch.resolve("out"))
                        .expect(3)
                        .err())
                .contains("Nothing to solve", "THE CHECK FAILED");
        assertThat(Gsc.run("run", spec, "--check", "-1").expect(2).err()).contains("`check`");
    }
}
