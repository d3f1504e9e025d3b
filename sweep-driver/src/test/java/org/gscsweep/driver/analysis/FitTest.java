package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.store.ResultDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
    @TempDir
    Path scratch;

    // The expected values in this class come from an independent NumPy/SciPy solver; the errors are SciPy's linregress.
    @Test
    void givesTheKnownExponentsOfRings() {
        Gsc.ok("run", Gsc.HOME.resolve("conf/swelling-exponent.yaml"), "--out", scratch);

        List<JsonNode> fits = Gsc.ok("fit", scratch, "--format", "json").rows();

        assertThat(fits).map(fit -> fit.get("a").doubleValue()).containsExactly(0.9, 1.0);
        assertThat(fits.get(0).get("nu").doubleValue()).isCloseTo(0.6472, within(5e-5));
        assertThat(fits.get(0).get("b2").doubleValue()).isCloseTo(0.1819, within(5e-5));
        assertThat(fits.get(0).get("nu_error").doubleValue()).isCloseTo(0.001376, within(1e-6));
        assertThat(fits.get(1).get("nu").doubleValue()).isCloseTo(0.6505, within(5e-5));
        assertThat(fits.get(1).get("b2").doubleValue()).isCloseTo(0.1860, within(5e-5));
        assertThat(fits.get(1).toString()).contains("\"n_min\":50,\"n_max\":500,\"points\":5");
    }

    @Test
    void theLocalExponentDriftsToTwoThirds() {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: [100, 1000, 1e4, 1e5]}");

        List<JsonNode> local = Gsc.ok("fit", out, "--local", "--format", "json").rows();
        JsonNode all = Gsc.ok("fit", out, "--format", "json").rows().get(0);
        Gsc window = Gsc.ok("fit", out, "--n-min", "1e3", "--n-max", "10000", "--format", "json");

        assertThat(local)
                .map(row -> Math.round(1e4 * row.get("nu_local").doubleValue()))
                .containsExactly(6515L, 6600L, 6637L);
        double error = all.get("nu_infinite_error").doubleValue();
        assertThat(error).isLessThan(1e-3);
        assertThat(all.get("nu_infinite").doubleValue()).isCloseTo(2.0 / 3, within(error));
        assertThat(window.rows().get(0).get("nu").doubleValue()).isCloseTo(0.6600, within(5e-5));
        assertThat(window.rows().get(0).get("nu_error").isNull()).isTrue();
        assertThat(window.err()).contains("2 points outside the window");
    }

    @Test
    void saysWhatItLeftOut() {
        Path spec = Gsc.write(scratch.resolve("s.yaml"), """
                grid:
                  - {architecture: open, n: [10, 20, 30000]}
                  - {architecture: star, f: [3, 4], arm_length: [5, 6]}
                  - {architecture: ring, n: 9}
                """);
        Gsc.run("run", spec, "--out", scratch.resolve("out")).expect(3);

        Gsc fit = Gsc.ok("fit", scratch.resolve("out"), "--format", "json");

        assertThat(fit.rows()).map(row -> row.get("n_max").asInt()).containsExactly(20, 18, 24);
        assertThat(fit.err()).contains("1 point that failed").contains("1 group too small");
    }

    @Test
    void errorsWeightALine() {
        LineFit line = LineFit.through(List.of(new Sample(0, 0, 0.01), new Sample(1, 1, 0.01), new Sample(2, 50, 1e6)));

        assertThat(line.slope()).isCloseTo(1, within(1e-9));
        assertThat(line.slopeError().orElseThrow()).isCloseTo(0.01 * Math.sqrt(2), within(1e-9));
    }

    @Test
    void anyWindowOfSizesCoversTheKnownLimitOrGivesNone() throws IOException {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {<<: &rings {architecture: ring, n: {from: 25, to: 3200, count: 8, scale: log}, search: single}, kappa: [0.01, 0.1, 1, 3]}
                  - {<<: *rings, stiffness: [1, 5]}
                  - {<<: *rings, u0: [1, 1.6, 2, 6]}
                  - {<<: *rings, a: 0}
                """);
        ConvergedPoints results = ResultDirectory.open(Location.of(out.toString()))
                .read(snapshot -> ConvergedPoints.load(snapshot, Measure.RG2, Measure.RG2_ERROR));
        List<Double> misses = new ArrayList<>();
        for (PointGroup group : results.groupsAlong(Axes.SIZE)) {
            List<Sample> sizes = Sample.of(group, k -> group.number(Measure.MONOMERS, k), Measure.RG2);
            double known =
                    group.number(Parameter.A, 0) == 0 ? 0.5 : group.number(Parameter.U0, 0) >= 2 ? 1.0 / 3 : 2.0 / 3;
            for (int first = 0; first < sizes.size(); first++) {
                for (int end = first + 4; end <= sizes.size(); end++) {
                    ExponentTrend.of(group, sizes.subList(first, end))
                            .verdict()
                            .limit()
                            .ifPresent(limit -> misses.add(Math.abs(limit.value() - known) / limit.error()));
                }
            }
        }
        assertThat(misses).hasSizeGreaterThan(30).allMatch(errors -> errors < 2);
    }

    @Test
    void aCrossoverAndACollapseAreNamed() {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: ring, n: [50, 100, 200, 400, 800], kappa: 0.01}
                  - {architecture: ring, n: [50, 100, 200, 400, 800], u0: [0, 2.2, 6]}
                """);
        Gsc fit = Gsc.ok("fit", out, "--format", "json");
        assertThat(fit.rows().subList(0, 3))
                .map(row -> row.get("nu_infinite").isNull())
                .containsExactly(true, false, true);
        assertThat(fit.rows())
                .map(row -> row.get("warning").asText(""))
                .containsExactly("", "", "straddles_collapse", "");
        assertThat(fit.rows().get(0).get("note").asText()).contains("crossover");
        assertThat(fit.err()).contains("warnings apply to 1 row (straddles_collapse)");
    }
}
