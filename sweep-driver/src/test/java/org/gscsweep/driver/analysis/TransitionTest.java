package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransitionTest {
    private static final Path SHARPENING = Gsc.HOME.resolve("conf/sharpening.yaml");

    @TempDir
    Path scratch;

    private static List<JsonNode> transitions(Path out) {
        return Gsc.ok("transition", out, "--format", "json").rows();
    }

    @Test
    void refinementMeetsTheReferenceWithFewPointsAndResumes() {
        Gsc.ok("run", SHARPENING, "--out", scratch);

        List<JsonNode> found = transitions(scratch);
        List<JsonNode> reference =
                Gsc.sql(scratch, "from read_csv('src/test/resources/reference/transitions.csv', skip = 1) order by n");
        assertThat(found).hasSameSizeAs(reference);
        for (int i = 0; i < reference.size(); i++) {
            JsonNode row = found.get(i);
            assertThat(row.get("order").asText()).isEqualTo("continuous");
            assertThat(row.get("theta_error").doubleValue()).isBetween(1e-12, 1e-3);
            assertThat(row.get("theta_u0").doubleValue())
                    .isCloseTo(reference.get(i).get("theta_u0").doubleValue(), within(0.002));
            assertThat(row.get("peak_curvature").doubleValue())
                    .isCloseTo(reference.get(i).get("peak_curvature").doubleValue(), withinPercentage(0.5));
        }
        assertThat(found).map(row -> -row.get("width").doubleValue()).isSorted().allMatch(width -> width < 0);
        assertThat(Gsc.number(scratch, "select max(c) - 25 from (select count(*) c from points group by n)"))
                .isBetween(1.0, 30.0);
        JsonNode scaling = Gsc.ok("transition", scratch, "--scaling", "--format", "json")
                .rows()
                .get(0);
        assertThat(scaling.get("width_exponent").doubleValue()).isBetween(0.5, 0.8);
        assertThat(scaling.get("theta_infinite").doubleValue()).isBetween(1.7, 1.78);
        assertThat(Gsc.ok("run", SHARPENING, "--out", scratch).err()).contains("Nothing to solve");
    }

    @Test
    void refinementAddsTheSamePointsWhateverWasStoredBefore() {
        Path direct = scratch.resolve("direct");
        Path resumed = scratch.resolve("resumed");
        Gsc.ok("run", SHARPENING, "--out", direct, "--set", "n=200");

        Gsc.ok("run", SHARPENING, "--out", resumed, "--set", "n=200", "--set", "refine={tolerance: 0.02}");
        Gsc.ok("run", SHARPENING, "--out", resumed, "--set", "n=200");

        String query = "select id, rg2 from points order by u0";
        assertThat(Gsc.sql(resumed, query)).isEqualTo(Gsc.sql(direct, query));
    }

    @Test
    void theWidthIsThatOfTheCurvatureAtHalfHeight() {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: ring, n: 100, u0: {from: 0, to: 6, step: 0.1}}
                  - {architecture: ring, n: 100, debye: 1, u0: {from: 1, to: 4, step: 0.002}}
                """);

        double byDifferences = Gsc.number(out, """
                with c as (select u0, lead(de_du0) over (order by u0) - de_du0 as fall from points where debye = 1)
                select max(u0) - min(u0) + 0.002 from c where fall < (select min(fall) / 2 from c)
                """);

        assertThat(transitions(out))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("width").doubleValue()).isCloseTo(byDifferences, within(0.004)));
    }

    @Test
    void onAnyScanTheErrorCoversTheReferenceOrThereIsNoNumber() {
        StringBuilder spec = new StringBuilder("grid:\n");
        SplittableRandom random = new SplittableRandom(1);
        // The Bjerrum length does nothing to a neutral ring, and keeps the scans apart.
        for (int scan = 0; scan < 60; scan++) {
            spec.append("  - {architecture: ring, n: [50, 100], bjerrum: %d, u0: {from: %de-2, to: %d, step: %de-2}}\n"
                    .formatted(scan, random.nextInt(200), random.nextInt(3, 7), random.nextInt(5, 90)));
        }

        List<JsonNode> rows = transitions(Gsc.sweep(scratch, spec.toString()));

        assertThat(rows)
                .filteredOn(row -> !row.get("theta_u0").isNull())
                .hasSizeBetween(20, 100)
                .allSatisfy(row -> assertThat(row.get("theta_u0").doubleValue())
                        .isCloseTo(
                                row.get("n").asInt() == 50 ? 2.5679 : 2.2742,
                                within(row.get("theta_error").doubleValue() + 5e-5)));
    }

    @Test
    void aScanThatIsTooCoarseOrMissesGivesNoNumber() {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: ring, n: 50, u0: {from: 0, to: 1.5, step: 0.1}}
                  - {architecture: ring, n: 60, u0: {from: 4, to: 8, step: 0.2}}
                  - {architecture: ring, n: 70, u0: [0, 3, 6]}
                  - {architecture: ring, n: 3000, u0: {from: 0, to: 6, step: 0.25}}
                """);

        List<JsonNode> rows = transitions(out);

        assertThat(rows)
                .allMatch(row -> row.get("theta_u0").isNull()
                        && row.get("width").isNull()
                        && row.get("order").isNull());
        assertThat(rows.get(0).get("note").asText()).contains("misses", "above");
        assertThat(rows.get(1).get("note").asText()).contains("misses", "below");
        assertThat(rows.get(2).get("note").asText()).contains("too coarse");
        assertThat(rows.get(3).get("note").asText()).contains("too coarse");
    }
}
