package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.store.PlainTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodsTest {
    @TempDir
    Path scratch;

    // The values are rows of the kernel's reference/kinetics.csv.
    @Test
    void aQuenchFillsTheTrajectoryAndEndsInItsRow() throws Exception {
        Path out = Gsc.sweep(scratch, """
                grid: {architecture: ring, n: [30, 50], u0: 6, method: kinetics, seed: [1, 2]}
                times: [1, 10, 20, 50]
                """);

        assertThat(Gsc.sql(out, "select t.rg2 from trajectory t join points using (id) where n = 50 order by time"))
                .zipSatisfy(
                        List.of(26.343446127, 9.9926463841, 4.3803789816, 4.367593786),
                        (row, expected) ->
                                assertThat(row.get("rg2").doubleValue()).isCloseTo(expected, withinPercentage(1e-4)));
        assertThat(Gsc.number(
                        out,
                        "select count(*) from points join trajectory using (id, rg2, free_energy) where time = 50"))
                .isEqualTo(2);
        Gsc.ok("report", out);
        assertThat(Files.readString(out.resolve("report.html"))).contains("Trajectories", "Collapse time against N");
    }

    @Test
    void aQuenchNeedsTimesAndAMobilityThatIsPositiveDefinite() {
        assertThat(Gsc.run("solve", "architecture=ring", "n=9", "method=kinetics")
                        .expect(2)
                        .err())
                .contains("needs `times`");
        assertThat(Gsc.run("solve", "architecture=ring", "n=9", "method=kinetics", "times=1", "hydrodynamic_radius=5")
                        .expect(3)
                        .err())
                .contains("not positive definite");
    }

    @Test
    void monteCarloSitsBesideTheTheory() throws Exception {
        Path out = Gsc.sweep(scratch, """
                grid: {architecture: ring, n: [12, 25, 50], method: [gsc, mc], a: [0.9, 1], seed: [1, 2]}
                outputs: [profile, rdf, form_factor]
                """);
        Path repartitioned = scratch.resolve("repartitioned");
        Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", repartitioned, "--master", "local[5]");

        PlainTables.assertSame(repartitioned, out);
        assertThat(Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out).err())
                .contains("all 12 points");
        assertThat(Gsc.number(out, """
                select count(*) from points where method = 'mc' and rg2_error < 0.01 * rg2 and energy_error > 0 and re2 > 0
                and rh > 0 and coalesce(a, a_hs, entropy, free_energy, eta_max, de_du0, residual) is null
                """)).isEqualTo(6);
        assertThat(Gsc.number(out, "select count(distinct id) from rdf join profile using (id)"))
                .isEqualTo(12);

        JsonNode compared = Gsc.ok("compare", out, "--format", "json").rows().get(4);
        assertThat(compared.get("mc_rg2").doubleValue())
                .isCloseTo(
                        Gsc.number(
                                out, "select sum(rg2 / rg2_error^2) / sum(1 / rg2_error^2) from points where n = 50"),
                        within(1e-9));
        assertThat(compared.get("rg2_deviation_percent").doubleValue())
                .as("8.4 in the paper")
                .isCloseTo(8.4, within(2.5));

        assertThat(compared.get("method").asText()).isEqualTo("gsc");
        assertThat(compared.get("energy_difference_per_monomer").doubleValue())
                .isCloseTo(Gsc.number(out, """
                        select (max(energy) filter (a = 0.9) - sum(energy / energy_error^2) / sum(1 / energy_error^2)) / 50
                        from points where n = 50
                        """), within(1e-9));
        assertThat(compared.get("rh_deviation_percent").doubleValue()).isCloseTo(Gsc.number(out, """
                        select 100 * (max(rh) filter (a = 0.9) / (sum(rh / rg2_error^2) / sum(1 / rg2_error^2)) - 1)
                        from points where n = 50
                        """), within(1e-9));

        JsonNode fit = Gsc.ok("fit", out, "--format", "json").rows().get(0);
        assertThat(fit.get("method").asText() + " " + fit.get("points")).isEqualTo("mc 6");
        assertThat(fit.get("nu").doubleValue()).isCloseTo(Gsc.number(out, """
                with pooled as (select ln(n) x, ln(sum(rg2 / rg2_error^2) / sum(1 / rg2_error^2)) y,
                  power(max(rg2) - min(rg2), 2) / sum(rg2_error^2) chi2,
                  exp(2 * y) * sum(1 / rg2_error^2) / if(chi2 > 3.8415, chi2, 1) w from points where method = 'mc' group by n)
                select (sum(w) * sum(w*x*y) - sum(w*x) * sum(w*y)) / (sum(w) * sum(w*x*x) - sum(w*x)^2) / 2 from pooled
                """), within(1e-9));
        Gsc.ok("report", out);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("GSC against Monte Carlo", "Markers are Monte Carlo");
    }
}
