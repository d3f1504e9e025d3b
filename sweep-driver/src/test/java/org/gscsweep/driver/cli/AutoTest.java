package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** `auto` vouches for all that it gives, or samples it. */
@Tag("slow")
class AutoTest {
    private static final String SYNUCLEIN =
            "MDVFMKGLSKAKEGVVAAAEKTKQGVAEAAGKTKEGVLYVGSKTKEGVVHGVATVAEKTKEQVTNVGGAVVTGVTAVAQKTVEGAGSIAAATGFVKKDQLGKNEEGAPQEGILEDMPVDPDNEAYEMPSEEGYQDYEPEA";
    private static final String PEPTIDE = "model=calvados2 sequence=(GSPEQ)6";

    @TempDir
    Path scratch;

    private static PointResult solve(String arguments, Map<Table, RowSink> tables) {
        PointResult result = new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null, 20), null, () -> false)
                .solve(Specs.point(arguments), tables);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
        return result;
    }

    private static PointResult solve(String arguments) {
        return solve(arguments, Map.of());
    }

    private static List<Object[]> table(Table table, String arguments) {
        List<Object[]> rows = new ArrayList<>();
        assertThat(solve(arguments, Map.of(table, rows::add)).failedTables()).isEmpty();
        return rows;
    }

    // The two ends carry opposite charges. Long runs of Monte Carlo give 0.48.
    @Test
    void anEfficiencyThatTheTheoryMissesIsSampledAndTheTheorySaysSo() {
        String point = "model=calvados2 sequence=" + SYNUCLEIN + " ionic_strength=0.05 labels=9-130";
        PointResult theory = solve(point + " method=screened");

        assertThat(solve(point).number(Measure.FRET_EFFICIENCY)).isCloseTo(0.48, within(0.03));

        assertThat(theory.number(Measure.FRET_EFFICIENCY))
                .isCloseTo(0.48, within(2 * theory.number(Measure.FRET_EFFICIENCY_ERROR)));
    }

    @Test
    void anEfficiencyThatTheTheoryKnowsIsKept() {
        String point = "architecture=open n=30 labels=3-28 method=";
        PointResult kept = solve(point + "auto");

        assertThat(kept.measure(Measure.SOLVED_BY)).isEqualTo("learnt");
        assertThat(kept.number(Measure.FRET_EFFICIENCY))
                .isCloseTo(solve(point + "mc precision=0.004").number(Measure.FRET_EFFICIENCY), within(0.02));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "architecture=open n=100 u0=4 method=screened",
                "architecture=ring n=300 u0=6 method=screened",
                "architecture=star f=30 arm_length=3 method=screened",
                "model=calvados2 sequence=(FY)25 method=screened",
                "architecture=dendrimer f=4 generations=4 spacer=1 method=mc precision=0.5"
            })
    void noFormFactorIsNegative(String point) {
        assertThat(table(Table.FORM_FACTOR, point)).hasSize(97).allMatch(row -> (Double) row[2] > 0);
    }

    // The theory's is 6% off for the coil, and many times too small at the globule's first minimum.
    @ParameterizedTest
    @CsvSource({"architecture=open n=60, 0.04", "architecture=open n=40 u0=4, 0.15"})
    void itsFormFactorIsTheExactOne(String point, double tolerance) {
        List<Object[]> exact = table(Table.FORM_FACTOR, point + " method=mc precision=0.004");
        List<Object[]> found = table(Table.FORM_FACTOR, point + " method=auto");

        assertThat(solve(point + " method=auto").measure(Measure.SOLVED_BY)).isEqualTo("learnt");
        assertThat(IntStream.range(0, exact.size()))
                .allSatisfy(k -> assertThat((Double) found.get(k)[2] / (Double) exact.get(k)[2])
                        .isCloseTo(1, within(tolerance)));
    }

    @Test
    void aCoarseAccuracyTakesTheTheorysTablesBentToTheRow() {
        List<Object[]> bent = table(Table.DISTANCES, PEPTIDE + " accuracy=0.5");

        assertThat(bent).allMatch(row -> row[5] == null);
        assertThat(bent.stream().mapToDouble(row -> (Double) row[3]).sum() / (30 * 30))
                .isCloseTo(solve(PEPTIDE).number(Measure.RG2), withinPercentage(0.01));
        assertThat(table(Table.DISTANCES, PEPTIDE)).allMatch(row -> row[5] != null, "has r6, which only samples give");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {PEPTIDE, "model=calvados2 sequence=E8K8 accuracy=0.01", PEPTIDE + " method=mc precision=0.05"})
    void noTableChangesTheRow(String point) {
        Map<Table, RowSink> all = Table.optional().stream()
                .filter(table -> Methods.fills(table, Specs.point(point).template()))
                .collect(Collectors.toMap(table -> table, table -> row -> {}));
        PointResult alone = solve(point);
        PointResult withTables = solve(point, all);

        assertThat(all).hasSize(8);
        assertThat(withTables.failedTables()).isEmpty();
        assertThat(EnumSet.complementOf(EnumSet.of(Measure.SECONDS)))
                .allSatisfy(measure -> assertThat(withTables.measure(measure))
                        .as(measure.name())
                        .isEqualTo(alone.measure(measure)));
    }

    @Test
    void aProteinsConformationsHaveItsBondsAndSayThatTheyAreSampled() {
        Path out = Gsc.sweep(
                scratch,
                "{grid: {model: calvados2, sequence: (GSPEQ)6, method: [auto, screened]}, outputs: [conformations], frames: 10}");
        Path file = scratch.resolve("frames.xyz");

        assertThat(Gsc.sql(out, """
                select sqrt(pow(a.x - b.x, 2) + pow(a.y - b.y, 2) + pow(a.z - b.z, 2)) as bond
                from conformations a join conformations b on (a.id, a.frame, a.k + 1) = (b.id, b.frame, b.k)
                join points on points.id = a.id where solved_by = 'learnt'"""))
                .hasSize(290)
                .allSatisfy(row -> assertThat(row.get("bond").asDouble()).isCloseTo(0.38, within(0.08)));
        assertThat(Gsc.ok("export", out, "--where", "method = 'auto'", "--out", file)
                        .err())
                .doesNotContain("Gaussian");
        assertThat(file).content().contains("Monte Carlo conformations");
        assertThat(Gsc.ok("export", out, "--where", "method = 'screened'", "--out", file)
                        .err())
                .contains("Gaussian");
    }

    @Test
    void aMatchOfAGlobulesExactCurveGivesBackItsAttraction() {
        Ensemble truth = MonteCarlo.seeded(1)
                .withPrecision(0.003)
                .sample(Polymer.on(Topology.chain(40)).attraction(4).build());
        Random noise = new Random(1);
        String curve = IntStream.rangeClosed(2, 100)
                .mapToDouble(k -> 0.025 * k)
                .mapToObj(q -> q + " " + (truth.formFactor(q) + 0.004 * noise.nextGaussian()) + " 0.004\n")
                .collect(Collectors.joining());
        Path file = Gsc.write(scratch.resolve("curve.dat"), curve);

        Gsc match = Gsc.ok(
                "match",
                "architecture=open",
                "n=40",
                "method=auto",
                "--vary",
                "u0",
                "--curve",
                file,
                "--q-unit",
                "nm",
                "--format",
                "json");
        Gsc judged = Gsc.ok(
                "match",
                "architecture=open",
                "n=40",
                "u0=4",
                "method=auto",
                "--curve",
                file,
                "--q-unit",
                "nm",
                "--format",
                "json");

        assertThat(match.err()).doesNotContain("warning");
        assertThat(match.json().get("u0").asDouble()).isCloseTo(4, within(0.1));
        assertThat(judged.json().get("chi2").asDouble()).isLessThan(2);
    }

    // Long runs of Monte Carlo give widths of 1.2 to 1.27 and of 0.71 to 0.78.
    @Test
    void ringsGetTheWidthsOfMonteCarloWithNothingSampled() {
        Path out = Gsc.sweep(
                scratch, "grid: {architecture: ring, n: [50, 100], u0: {from: 0, to: 5, step: 0.1}, method: auto}");

        assertThat(Gsc.number(out, "select count(*) from points where solved_by <> 'learnt'"))
                .isZero();
        assertThat(Gsc.number(out, "select width from transitions where n = 50"))
                .isCloseTo(1.23, withinPercentage(15));
        assertThat(Gsc.number(out, "select width from transitions where n = 100"))
                .isCloseTo(0.75, withinPercentage(15));
    }

    @Test
    void aLearntProteinHasNoEnergyAndOneBeyondTheDataIsLeftToTheTheory() {
        PointResult learnt = solve(PEPTIDE);

        assertThat(learnt.measure(Measure.SOLVED_BY)).isEqualTo("learnt");
        assertThat(learnt.measure(Measure.ENERGY)).isNull();
        assertThat(solve(PEPTIDE + " temperature=450 accuracy=0.5").measure(Measure.SOLVED_BY))
                .isEqualTo("screened");
    }
}
