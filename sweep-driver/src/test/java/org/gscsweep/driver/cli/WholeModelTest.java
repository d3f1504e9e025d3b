package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeModelTest {
    @TempDir
    Path scratch;

    // Rows of the kernel's reference/equilibria.csv.
    @Test
    void everyKindOfPolymerGoesThroughTheSweep() {
        Gsc.write(scratch.resolve("triangle.txt"), "7 8\n8 9\n9 7\n");
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: custom, topology: triangle.txt, u0: 1}
                  - {architecture: dendrimer, f: 3, generations: 4, spacer: 2}
                  - {architecture: comb, n: 30, spacing: 3, side_length: 5, u0: 1}
                  - {architecture: open, sequence: (K2E2HBP)8, u0: 2, bjerrum: 2, debye: 4}
                  - {architecture: ring, n: 100, charge: 1, bjerrum: 1, debye: 5}
                monomers:
                  {H: {}, P: {stickiness: 0}, B: {stickiness: 0.5, radius: 0.8},
                   K: {stickiness: 0.2, charge: 1}, E: {stickiness: 0.2, charge: -1}}
                """);

        List<JsonNode> rows = Gsc.sql(out, "select rg2, monomers, representation from points order by rg2");

        double[] expected = {0.84451808166, 38.53596988, 42.471792443, 61.05102305, 323.49614448};
        for (int i = 0; i < expected.length; i++) {
            assertThat(rows.get(i).get("rg2").doubleValue()).isCloseTo(expected[i], withinPercentage(1e-5));
        }
        assertThat(rows).map(row -> row.get("monomers").asInt()).containsExactly(3, 91, 80, 56, 100);
        assertThat(rows.get(4).get("representation").asText()).isEqualTo("ring");
        assertThat(Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out).err())
                .contains("Nothing to solve");
    }

    @Test
    void aStiffRingJumpsWhereTheFreeEnergiesCross() throws Exception {
        String scan =
                "grid: {architecture: ring, n: 40, stiffness: 15, u0: {from: 5, to: 9, step: 0.5}}\noutputs: minima\n";
        Path out = Gsc.sweep(scratch, scan);
        JsonNode coarse = Gsc.ok("transition", out, "--format", "json").rows().get(0);

        Gsc.sweep(scratch, scan + "refine: {tolerance: 0.001}");

        JsonNode fine = Gsc.ok("transition", out, "--format", "json").rows().get(0);
        double theta = fine.get("theta_u0").doubleValue();
        assertThat(List.of(coarse, fine))
                .allMatch(row -> row.get("order").asText().equals("first"));
        assertThat(fine.get("theta_error").doubleValue()).isLessThanOrEqualTo(0.001);
        assertThat(coarse.get("theta_u0").doubleValue()).isCloseTo(theta, within(0.01));
        assertThat(Gsc.number(out, """
                select max(m.free_energy) - min(m.free_energy) from minima m
                where rank <= 2 and id = (select arg_min(id, abs(u0 - %s)) from points)
                having count(*) = 2
                """.formatted(theta))).isLessThan(0.03);
        assertThat(Gsc.number(out, "select count(*) from minima"))
                .isEqualTo(Gsc.number(out, "select sum(minima) from points"));
        assertThat(Gsc.number(out, """
                with steps as (select e_lj / u0 as slope, lead(e_lj / u0) over scan as next_slope,
                  ((lead(free_energy) over scan) - free_energy) / ((lead(u0) over scan) - u0) as mean
                  from points window scan as (order by u0))
                select count(*) from steps where mean not between next_slope - 1e-6 and slope + 1e-6
                """))
                .as("steps over which the free energy is not continuous and concave")
                .isZero();
        Gsc.ok("report", out);
        assertThat(Files.readString(out.resolve("report.html"))).contains("Metastable states");
    }

    @Test
    void aLesserSearchIsNotTakenForAGreaterOne() {
        Path out = Gsc.sweep(scratch, "grid: {architecture: open, n: 60, stiffness: 20, u0: 8, search: single}");

        Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out, "--set", "search=standard");

        List<JsonNode> rows = Gsc.sql(out, "select free_energy, stability from points order by search desc");
        assertThat(rows).map(row -> row.get("stability").asText()).containsExactly("full", "unchecked");
        assertThat(rows.get(0).get("free_energy").doubleValue()).isCloseTo(350.2877, within(5e-5));
    }

    @Test
    void theBranchingRatioOfAnIdealStarIsZimmAndStockmayers() {
        Path out = Gsc.sweep(
                scratch, "grid: [{architecture: star, f: [3, 6], n: 240, a: 0}, {architecture: ring, n: 100, a: 0}]");

        List<JsonNode> rows = Gsc.ok("branching", out, "--format", "json").rows();

        assertThat(rows.get(0).get("g").doubleValue()).isCloseTo(0.5, within(1e-8));
        for (JsonNode star : rows.subList(1, 3)) {
            double f = star.get("f").doubleValue();
            assertThat(star.get("g").doubleValue()).isCloseTo((3 * f - 2) / (f * f), within(0.01));
        }
    }

    @Test
    void repeatsOfOneUnitAreFittedTogether() {
        Path out = Gsc.sweep(scratch, """
                grid: {architecture: open, sequence: [(HP)10, (HP)20, (HP)40, (HHPP)10], a: 0}
                monomers: {H: {}, P: {stickiness: 0}}
                """);

        List<JsonNode> fits = Gsc.ok("fit", out, "--format", "json").rows();

        assertThat(fits)
                .singleElement()
                .satisfies(fit -> assertThat(fit.get("nu").doubleValue()).isCloseTo(0.5, within(1e-3)));
    }

    @Test
    void everySpecInConfIsValid() throws Exception {
        try (Stream<Path> files = Files.list(Gsc.HOME.resolve("conf"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(spec -> assertThat(
                                    Gsc.ok("plan", spec, "--out", scratch).err())
                            .doesNotContain(spec.toString()));
        }
    }
}
