package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.table.Measure;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A difference between rows of `auto` is the theory's or the sampler's, and never the step from one to the other. */
@Tag("slow")
class OneMethodTest {
    @TempDir
    Path scratch;

    private static double claim(String arguments) {
        return Gsc.ok((Object[]) ("solve " + arguments + " method=auto accuracy=0.5 --format json").split(" "))
                .json()
                .get("theory_error")
                .asDouble();
    }

    /** By `auto` at an accuracy, and with nothing sampled. */
    private Path sweep(String axes, double accuracy) {
        Path out = Gsc.sweep(scratch, "grid: {%s, method: auto, accuracy: [%s, 0.5]}".formatted(axes, accuracy));
        assertThat(Gsc.number(out, "select count(distinct solved_by) from points"))
                .isEqualTo(2);
        return out;
    }

    @Test
    void aScanRanksItsMutantsAsTheTheoryDoesAndSamplesWhatIsLarge() {
        String sequence = "GSFGRGGNYSGRGGFGGSDGYNGFGNDGSK";
        String protein = "model=calvados2 sequence=" + sequence;
        Path out = sweep(
                "model: calvados2, sequence: " + sequence + ", mutations: [none, {scan: A}, G16_K30del]",
                0.999 * claim(protein));

        List<JsonNode> rows = Gsc.sql(out, """
                select mutations, a.solved_by, a.rg_change_percent as found, b.rg_change_percent as theory, a.rg - a.rg_wild_type - a.rg_change as rest
                from scans a join scans b using (mutations) where a.accuracy < 0.5 and b.accuracy = 0.5""");

        assertThat(Gsc.number(out, "select count(*) from points where mutations = 'none' and solved_by = 'mc'"))
                .isEqualTo(1);
        assertThat(rows)
                .hasSize(31)
                .allSatisfy(row -> assertThat(row.get("rest").asDouble()).isZero());
        assertThat(rows)
                .filteredOn(row -> row.get("solved_by").asText().equals("learnt"))
                .hasSizeGreaterThan(24)
                .allSatisfy(row -> assertThat(row.get("found")).isEqualTo(row.get("theory")));
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.get("found").asDouble())
                        .isCloseTo(row.get("theory").asDouble(), within(2.0)));
    }

    @Test
    void exponentsAndRatiosAreEitherTheTheorysOrAllSampled() {
        double between = (claim("architecture=ring n=12 u0=2") + claim("architecture=ring n=36 u0=2")) / 2;
        Path out = sweep("architecture: [ring, open], n: [12, 21, 36], u0: 2", between);

        for (List<String> each : List.of(List.of("fits", "nu", "architecture"), List.of("branching", "g", "n"))) {
            assertThat(Gsc.sql(out, """
                    select a.solved_by, a.%2$s as found, b.%2$s as theory, a.%2$s_error as noise, a.%2$s_theory_error as systematic
                    from %1$s a join %1$s b using (%3$s) where a.accuracy < 0.5 and b.accuracy = 0.5""".formatted(each.toArray()))).isNotEmpty().allSatisfy(row -> {
                boolean isTheory = row.get("solved_by").asText().equals("learnt");
                assertThat(row.get("found").equals(row.get("theory"))).isEqualTo(isTheory);
                assertThat(row.get("systematic").isNull()).isNotEqualTo(isTheory);
                assertThat(row.get(isTheory ? "systematic" : "noise").asDouble())
                        .isPositive();
            });
        }
    }

    private static Size size(double x, Method solver, double value, double ofTheory) {
        Sample sample = solver.isSampled()
                ? new Sample(x, value, 0.01 * value)
                : new Sample(x, value, Double.NaN, 0.02 * value);
        return new Size(Measure.RG2, Pool.of(List.of(sample)), solver, ofTheory, 0.03, Optional::empty);
    }

    // None of these can be solved again, as with a graph of the user's own.
    @ParameterizedTest
    @CsvSource({"20.4, '10, 20.4, 40'", "21.5, '10, 21.5, 40'", "26, '20, 40'", "NaN, '20, 40'"})
    void aTheoryThatIsFarOffNeverStandsInForASample(double ofTheory, String expected) {
        List<Size> sizes = List.of(
                size(1, Methods.SCREENED, 10, Double.NaN),
                size(2, Methods.MONTE_CARLO, 20, ofTheory),
                size(4, Methods.MONTE_CARLO, 40, 40));
        OneMethod oneMethod = new OneMethod();

        assertThat(oneMethod.by(oneMethod.routeFor(sizes), sizes).stream().map(Sample::y))
                .containsExactlyElementsOf(
                        Stream.of(expected.split(", ")).map(Double::valueOf).toList());
    }

    // A scan of this chain by Monte Carlo alone is the reference.
    @Test
    void aTransitionIsThatOfTheSampler() {
        double largest = IntStream.rangeClosed(2, 20)
                .mapToDouble(k -> claim("architecture=open n=30 u0=" + 0.25 * k))
                .max()
                .orElseThrow();
        Path out = Gsc.sweep(
                scratch,
                "grid: {architecture: open, n: 30, u0: {from: 0.5, to: 5, step: 0.25}, method: [auto, mc], accuracy: "
                        + 0.98 * largest + "}");

        List<JsonNode> rows = Gsc.sql(out, "select * from transitions order by method");

        assertThat(Gsc.number(out, "select count(distinct solved_by) from points"))
                .isEqualTo(2);
        assertThat(rows).hasSize(2);
        assertThat(rows.get(0).get("theta_theory_error").isNull())
                .isEqualTo(rows.get(0).get("solved_by").asText().equals("mc"));
        assertThat(rows.get(0).get("theta_u0").asDouble())
                .isCloseTo(
                        rows.get(1).get("theta_u0").asDouble(),
                        within(2
                                * Math.hypot(
                                        rows.get(0).get("theta_error").asDouble(),
                                        rows.get(1).get("theta_error").asDouble())));
    }
}
