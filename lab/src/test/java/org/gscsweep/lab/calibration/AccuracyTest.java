package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.Warning;
import org.gscsweep.lab.fit.Measured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The screened theory against Monte Carlo of polymers that no fit has seen. */
class AccuracyTest {
    private static final List<String> SETS = List.of("beads-test", "calvados2-test", "calvados3-test");

    /** The cell of the manual's table that has this heading, for the k-th test set. */
    private static String inTheManual(String heading, int k) throws IOException {
        return Files.readAllLines(Path.of("../docs/accuracy.md")).stream()
                .filter(line -> line.startsWith("| " + heading + " |"))
                .findFirst()
                .orElseThrow()
                .split("\\|", -1)[2 + k]
                .strip();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theManualGivesWhatTheTestSetShows(int k) throws IOException {
        List<Deviation> all = CalibrationTest.data(SETS.get(k)).measured().stream()
                .map(row -> Deviation.of(Solver.screened(), row))
                .toList();
        List<Deviation> kept = all.stream()
                .filter(off -> off.claim().orElseThrow() <= 3 && !off.warnings().contains(Warning.DOUBTFUL_SEARCH))
                .toList();
        long covered = all.stream()
                .filter(off -> logSize(off) < 2 * off.claim().orElseThrow())
                .count();

        assertThat(inTheManual("Cases that the sampler finished in 20 s, of those drawn", k))
                .startsWith(all.size() + " of");
        assertThat(inTheManual("rms, and the worst", k))
                .isEqualTo(format("%.1f%% (%.0f)", rms(all, AccuracyTest::logSize), worst(all)));
        assertThat(inTheManual("Within twice their `theory_error`", k))
                .isEqualTo(format("%.0f%%", 100.0 * covered / all.size()));
        assertThat(inTheManual("rms, and the worst, of those that `auto` keeps", k))
                .isEqualTo(format("%.1f%% (%.1f)", rms(kept, AccuracyTest::logSize), worst(kept)));
        assertThat(inTheManual("Share that `auto` samples, to 1.5%", k))
                .isEqualTo(format("%.0f%%", 100 - 100.0 * kept.size() / all.size()));
        assertThat(inTheManual("rms of `rh`, of those that `auto` keeps", k))
                .isEqualTo(format("%.1f%%", rms(kept, Deviation::hydrodynamicRadius)));
        assertThat(inTheManual("rms of `re2`, of those that `auto` keeps", k))
                .isEqualTo(format("%.1f%%", rms(kept, Deviation::endToEnd)));
        assertThat(inTheManual("rms of `energy` in kT a monomer, of those that `auto` keeps", k))
                .isEqualTo(format("%.3f", rms(kept, Deviation::energy)));
        assertThat(inTheManual("rms of `nu_apparent`, of those that `auto` keeps", k))
                .isEqualTo(format(
                        "%.3f",
                        rms(
                                kept.stream()
                                        .filter(off -> off.apparentExponent().isPresent())
                                        .toList(),
                                off -> off.apparentExponent().orElseThrow())));
        assertThat(all).noneMatch(off -> logSize(off) > 10 && off.claim().orElseThrow() < 4);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static double logSize(Deviation off) {
        return 100 * Math.abs(Math.log1p(off.size() / 100));
    }

    private static double worst(List<Deviation> all) {
        return all.stream().mapToDouble(AccuracyTest::logSize).max().orElseThrow();
    }

    private static double rms(List<Deviation> all, ToDoubleFunction<Deviation> part) {
        return Math.sqrt(
                all.stream().mapToDouble(part).map(x -> x * x).average().orElseThrow());
    }

    @Test
    void aChangeThatMonteCarloResolvesHasItsSign() throws IOException {
        CalibrationData data = CalibrationTest.data("calvados2-changes");
        List<Double> slopes = new ArrayList<>();
        for (int k = 0; k < data.points().size(); k++) {
            Measured changed = data.measured().get(k);
            Measured wild = wildTypeOf(data.points().get(k), data);
            double simulated = changed.size() - wild.size();
            if (Math.abs(simulated) > 3 * Math.hypot(changed.sizeError(), wild.sizeError())) {
                slopes.add((predicted(changed) - predicted(wild)) / simulated);
            }
        }

        assertThat(slopes)
                .hasSizeGreaterThan(40)
                .allSatisfy(slope -> assertThat(slope).isPositive());
    }

    private static Measured wildTypeOf(Point point, CalibrationData data) {
        return IntStream.range(0, data.points().size())
                .filter(k -> isWildTypeOf(point, data.points().get(k)))
                .mapToObj(data.measured()::get)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWildTypeOf(Point changed, Point wild) {
        return Objects.equals(wild.column(Parameter.SEQUENCE), changed.column(Parameter.SEQUENCE))
                && "none".equals(Objects.requireNonNullElse(wild.column(Parameter.MUTATIONS), "none"))
                && wild.number(Parameter.IONIC_STRENGTH) == 0.15;
    }

    private static double predicted(Measured row) {
        return Solver.screened().withoutEnergySlope().solve(row.polymer()).squaredRadiusOfGyration();
    }
}
