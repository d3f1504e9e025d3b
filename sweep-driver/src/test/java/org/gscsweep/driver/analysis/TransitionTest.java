package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.store.ResultDirectory;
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

    @Test
    void everyPartOfAScanGivesTheWholeScansThetaOrNone() throws IOException {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {<<: &scan {u0: {from: 0, to: 8, step: 0.2}, search: single}, architecture: open, n: 30}
                  - {<<: *scan, architecture: star, f: [3, 30], arm_length: 5}
                  - {<<: *scan, architecture: comb, n: 8, spacing: 2, side_length: 3}
                  - {<<: *scan, architecture: dendrimer, f: 3, generations: 3, spacer: 1}
                  - {<<: *scan, architecture: ring, n: 60, charge: 0.3, bjerrum: 1, debye: 1}
                  - {<<: *scan, architecture: open, sequence: (K5E5)3, bjerrum: 1}
                monomers: {K: {charge: 1}, E: {charge: -1}}
                """);
        ConvergedPoints results = ResultDirectory.open(Location.of(out.toString()))
                .read(snapshot -> ConvergedPoints.load(snapshot, Transitions.measures()));
        assertThat(results.groupsAlong(List.of(Parameter.U0))).hasSize(7).allSatisfy(group -> {
            Scan whole = Scan.of(group);
            Transition collapse = Collapse.eventsIn(whole).get(0).transition();
            assertThat(collapse).isInstanceOf(Transition.Located.class);
            Transition.Located theta = (Transition.Located) collapse;
            int fastest = IntStream.range(0, 40)
                    .boxed()
                    .max(Comparator.comparingDouble(whole::contraction))
                    .orElseThrow();
            assertThat(theta.theta()).isCloseTo(whole.middle(fastest), withinPercentage(20));
            for (int first = 0; first < 40; first++) {
                for (int last = first; last < 40; last++) {
                    Scan part = whole.over(first, last);
                    for (Collapse.Event event : Collapse.eventsIn(part)) {
                        if (event.transition() instanceof Transition.Located found) {
                            assertThat(found.theta())
                                    .as("from %s to %s", whole.u0[first], whole.u0[last + 1])
                                    .isCloseTo(theta.theta(), within(found.thetaError() + theta.thetaError()));
                        }
                    }
                }
            }
        });
    }

    @Test
    void aChainThatStaysACoilHasNoThetaAndOneThatPartlyCollapsesSaysSo() {
        Path out = Gsc.sweep(scratch, """
                grid: {architecture: open, sequence: [H20P20, P12H8P12], u0: {from: 0, to: 9, step: 0.3}, search: single}
                monomers: {H: {}, P: {stickiness: 0}}
                """);
        List<JsonNode> rows = transitions(out);
        assertThat(rows.get(0).get("kind").asText()).isEqualTo("collapse");
        assertThat(rows.get(0).get("note").asText()).contains("only part of the chain");
        assertThat(rows.get(1).get("theta_u0").isNull()).isTrue();
        assertThat(rows.get(1).get("note").asText()).contains("nowhere in it");
    }

    @Test
    void refinedPointsMakeNoFitsOfTheirOwn() {
        Gsc.ok("run", SHARPENING, "--out", scratch, "--set", "n=[200, 220]");
        assertThat(Gsc.number(scratch, "select count(*) from (select u0 from points group by u0 having count(*) = 2)"))
                .isGreaterThan(25);
        Gsc fit = Gsc.ok("fit", scratch, "--format", "json");
        assertThat(fit.rows()).hasSize(25).allMatch(row -> row.get("u0").doubleValue() % 0.25 == 0);
        assertThat(fit.err()).contains("that `refine` added");
    }

    // Flory's width falls as N^(−1/2), which small rings are far from.
    @Test
    void theWidthsExponentIsTreatedAsACrossover(@TempDir Path folder) {
        Path out = Gsc.sweep(folder, """
        grid: {architecture: ring, n: [50, 100, 200, 400, 1000, 3000, 10000], u0: {from: 1, to: 4.5, step: 0.25}}
        refine: {tolerance: 0.002}
        """);
        JsonNode all = Gsc.ok("transition", out, "--scaling", "--format", "json")
                .rows()
                .get(0);
        JsonNode small = Gsc.ok("transition", out, "--scaling", "--where", "n <= 400", "--format", "json")
                .rows()
                .get(0);

        assertThat(all.get("width_exponent_local").asDouble()).isBetween(0.5, 0.57);
        assertThat(small.get("width_exponent").asDouble()).isGreaterThan(0.65);
        assertThat(small.get("warning").asText()).contains("crossover");
        assertThat(small.get("width_exponent_infinite").isNull()).isTrue();
        assertThat(small.get("note").asText()).startsWith("no width_exponent_infinite");
    }
}
