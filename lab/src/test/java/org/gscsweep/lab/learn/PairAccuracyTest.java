package org.gscsweep.lab.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.PairPrediction;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.internal.correction.PairNetworks;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.lab.exact.ExactRow;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** Holds the manual to Monte Carlo of pairs that no training has seen. A failure prints the text to use. */
class PairAccuracyTest {
    private record Miss(double exact, double deviation, double claim, double noise) {
        boolean isKept() {
            return claim <= 0.3;
        }
    }

    private static PairPrediction learnt(ExactRow row) {
        return PairPrediction.of((Protein) row.molecule(), row.partner()).orElseThrow();
    }

    private static double volume(ExactRow row) {
        return Math.pow(
                Stream.of((Protein) row.molecule(), row.partner())
                        .mapToDouble(chain ->
                                Prediction.of(chain).orElseThrow().sizes().squaredRadiusOfGyration())
                        .reduce(1, (a, b) -> a * b),
                0.75);
    }

    private static Miss miss(ExactRow row) {
        double volume = volume(row);
        Estimate found = learnt(row).secondVirial().coefficient();
        double exact = FastMath.asinh(row.number("second_virial") / volume);
        return new Miss(
                exact,
                FastMath.asinh(found.value() / volume) - exact,
                learnt(row).error(),
                row.noiseOfVirial(volume));
    }

    private static String line(String heading, List<Miss> all) {
        List<Miss> kept = all.stream().filter(Miss::isKept).toList();
        return AccuracyTest.format(
                "| %s | %d | %s | %s | %s | %s | %s |%n",
                heading,
                all.size(),
                AccuracyTest.share(all, Miss::isKept),
                AccuracyTest.rmsAndWorst("%.2f", kept.stream().mapToDouble(Miss::deviation)),
                AccuracyTest.rms("%.2f", kept.stream().mapToDouble(Miss::noise)),
                AccuracyTest.rms("%.2f", all.stream().mapToDouble(Miss::deviation)),
                AccuracyTest.share(all, miss -> Math.abs(miss.deviation) < 2 * Math.hypot(miss.claim, miss.noise)));
    }

    @Test
    void theManualGivesWhatTheTestSetShowsOfTheVirialCoefficient() throws IOException {
        List<Miss> all = AccuracyTest.rows("pairs-test").stream()
                .map(PairAccuracyTest::miss)
                .filter(miss -> miss.noise < 0.5)
                .toList();

        AccuracyTest.assertInTheManual(line("All", all)
                + line(
                        "Binders, with B₂ below −100 Rg³",
                        all.stream()
                                .filter(miss -> miss.exact < FastMath.asinh(-100))
                                .toList()));
    }

    @Test
    void theManualGivesWhatTheTestSetShowsOfContacts() throws IOException {
        List<ExactRow> rows = AccuracyTest.rows("contacts-test").stream()
                .filter(row -> learnt(row).error() <= 0.3)
                .toList();
        List<double[]> found = rows.stream()
                .map(row -> {
                    double[] map = Arrays.stream(learnt(row).contacts())
                            .flatMapToDouble(Arrays::stream)
                            .toArray();
                    double[] exact = MathArrays.normalizeArray(row.contactCounts(), 1);
                    double[] shares = MathArrays.normalizeArray(map, 1);
                    double[] even = MathArrays.normalizeArray(
                            Arrays.stream(map).map(any -> 1).toArray(), 1);
                    return new double[] {
                        MathArrays.cosAngle(MathArrays.ebeSubtract(shares, even), MathArrays.ebeSubtract(exact, even)),
                        MathArrays.distance1(shares, exact) / 2,
                        MathArrays.distance1(even, exact) / 2,
                        Math.log(Arrays.stream(map).sum() / row.number("contacts"))
                    };
                })
                .toList();
        IntFunction<double[]> sorted = column ->
                found.stream().mapToDouble(each -> each[column]).sorted().toArray();
        int middle = rows.size() / 2;

        AccuracyTest.assertInTheManual(AccuracyTest.format(
                "Over %d pairs that `auto` keeps, the map's median correlation with Monte Carlo's is %.2f, and the least %.2f. Typically %.0f%% of the contacts are misplaced, where an even map has %.0f%%. Their number is %s rms off.",
                rows.size(),
                sorted.apply(0)[middle],
                sorted.apply(0)[0],
                100 * sorted.apply(1)[middle],
                100 * sorted.apply(2)[middle],
                AccuracyTest.rms("%.0f%%", Arrays.stream(sorted.apply(3)).map(x -> 100 * x))));
    }

    @Test
    void theRepulsionIsThatOfThePairsThatBind() throws IOException {
        double[] ratios = AccuracyTest.rows("pairs-more").stream()
                .filter(row -> row.number("second_virial") < -2 * row.number("repulsion"))
                .mapToDouble(
                        row -> row.number("repulsion") / PairNetworks.volume((Protein) row.molecule(), row.partner()))
                .sorted()
                .toArray();

        assertThat(ratios[ratios.length / 2]).isCloseTo(PairNetworks.REPULSION, within(0.05));
    }

    @Test
    void saltWeakensATightPairAsMonteCarloSays() throws IOException {
        List<Miss> series = AccuracyTest.rows("pairs-salt").stream()
                .map(PairAccuracyTest::miss)
                .toList();
        List<ExactRow> rows = AccuracyTest.rows("pairs-salt");
        // Each pair is at a low salt, and then at a high one.
        double[] ratios = IntStream.range(0, rows.size() / 2)
                .mapToDouble(k -> 1
                        + (series.get(2 * k + 1).deviation - series.get(2 * k).deviation)
                                / (series.get(2 * k + 1).exact - series.get(2 * k).exact))
                .sorted()
                .toArray();

        assertThat(ratios[0]).isPositive();
        AccuracyTest.assertInTheManual(AccuracyTest.format(
                "For %d tight pairs, the change from 0.12 to 0.24 mol/L is %.2f to %.2f times Monte Carlo's.",
                ratios.length, ratios[0], ratios[ratios.length - 1]));
    }
}
