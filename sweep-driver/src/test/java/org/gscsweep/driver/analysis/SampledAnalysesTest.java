package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledAnalysesTest {

    /** ln rg2 falls as a tanh about u0 = 2.3, on a slope. */
    private static Transition collapse(double step, double end, double noise, long seed) {
        Random random = new Random(seed);
        return new SampledCollapse(DoubleStream.iterate(0, u0 -> u0 <= end, u0 -> u0 + step)
                        .mapToObj(u0 -> {
                            double size = 30 * Math.exp(-Math.tanh((u0 - 2.3) / 0.7) - 0.05 * u0);
                            return new Sample(u0, size * (1 + noise * random.nextGaussian()), size * noise);
                        })
                        .toList())
                .event(List.of())
                .transition();
    }

    @ParameterizedTest
    @CsvSource({"0.125, 0.004", "0.125, 0.01", "0.25, 0.005", "0.05, 0.002"})
    void noiseMakesNoCollapseOfAFallThatOnlySteepens(double step, double noise) {
        for (long seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<Sample> sizes = DoubleStream.iterate(0, u0 -> u0 <= 1.5, u0 -> u0 + step)
                    .mapToObj(u0 -> {
                        double size = 15 * Math.exp(-0.15 * u0 - 0.04 * u0 * u0);
                        return new Sample(u0, size * (1 + noise * random.nextGaussian()), size * noise);
                    })
                    .toList();

            assertThat(new SampledCollapse(sizes).event(List.of()).transition())
                    .as("seed " + seed)
                    .isInstanceOf(Transition.NotFound.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.01", "0.25, 0.01", "0.25, 0.03", "0.5, 0.01", "1, 0.01"})
    void theCollapseIsFoundWithinItsError(double step, double noise) {
        List<Transition.Located> found = IntStream.range(0, 100)
                .mapToObj(seed -> (Transition.Located) collapse(step, 6, noise, seed))
                .toList();

        assertThat(found)
                .filteredOn(each -> Math.abs(each.theta() - 2.3) < 2 * each.thetaError())
                .hasSizeGreaterThan(89);
        assertThat(found.stream()
                        .mapToDouble(Transition.Located::thetaError)
                        .average()
                        .orElseThrow())
                .isLessThan(Math.max(0.15, 0.6 * step));
    }

    @Test
    void aScanThatStopsShortOrIsAllNoiseGivesNoNumber() {
        assertThat(collapse(0.25, 2, 0.01, 1)).isInstanceOf(Transition.NotFound.class);
        assertThat(collapse(0.25, 6, 0.25, 1)).isInstanceOf(Transition.NotFound.class);
    }

    @Test
    void sampledRowsGetTheirGAndNothingIsLeftOutInSilence(@TempDir Path scratch) {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: star, f: [3, 4], n: 24, method: [screened, mc], seed: [1, 2]}
                  - {architecture: open, n: 25, method: mc, precision: 0.005}
                  - {model: calvados2, sequence: GSKKSG}
                """);
        Gsc branching = Gsc.ok("branching", out, "--format", "json");
        double chain = Gsc.number(out, "select rg2 from points where n = 25");
        JsonNode star = Gsc.sql(out, "select * from branching where f = 4 and method = 'mc'")
                .get(0);

        assertThat(branching.rows()).hasSize(4);
        assertThat(branching.err()).contains("1 point of heteropolymers, proteins", "1 point of open chains");
        assertThat(star.get("g").asDouble())
                .isCloseTo(
                        Gsc.number(out, "select avg(rg2) from points where f = 4 and method = 'mc'") / chain,
                        withinPercentage(0.5));
        assertThat(star.get("g_error").asDouble() / star.get("g").asDouble()).isBetween(0.003, 0.01);
        assertThat(Gsc.ok("compare", out).err()).contains("left out 2 points");
        assertThat(Gsc.ok("compare", out, "--where", "n = 6").err()).contains("[screened, mc]");
        assertThat(Gsc.ok("plot", out, "--from", "branching", "--x", "f", "--y", "g", "--out", scratch.resolve("g.svg"))
                        .err())
                .contains("are Monte Carlo");
    }
}
