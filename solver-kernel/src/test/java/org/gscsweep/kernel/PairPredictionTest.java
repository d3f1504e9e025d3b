package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.BiFunction;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;

class PairPredictionTest {
    private static final String ACID = "EEGSDAEPSG".repeat(3);
    private static final String BASE = "KKGSRAKPSG".repeat(3);
    private static final String STICKY = "GSYGQSSFGGRNDYGSGGNY".repeat(3);

    private static Protein chain(String letters) {
        return Protein.of(letters).build();
    }

    private static PairPrediction of(String one, String other) {
        return PairPrediction.of(chain(one), chain(other)).orElseThrow();
    }

    @Test
    void aPairAndItsMirrorImageAreTheSame() {
        PairPrediction pair = of(ACID, STICKY);
        PairPrediction mirror = of(STICKY, ACID);

        assertThat(pair.secondVirial()).isEqualTo(mirror.secondVirial());
        assertThat(pair.contacts()[3][41]).isCloseTo(mirror.contacts()[41][3], withinPercentage(0.01));
    }

    /** The values are those of an independent sampler in C. */
    @Test
    void itMeetsKnownCoefficientsWithinItsErrors() {
        Map<PairPrediction, Double> exact = Map.of(
                of(ACID, BASE),
                -3674.0,
                of(STICKY, STICKY),
                -208.0,
                of("DSHAKRHHGYKRKFHEKHHSHRGY", "DSHAKRHHGYKRKFHEKHHSHRGY"),
                25.35);

        assertThat(exact).allSatisfy((pair, value) -> {
            assertThat(pair.error()).isLessThan(0.4);
            assertThat(pair.secondVirial().coefficient().value())
                    .isCloseTo(
                            value, within(3 * pair.secondVirial().coefficient().error()));
        });
    }

    @Test
    void oppositePatchesMeet() {
        double[][] map = of("GS".repeat(15) + "E".repeat(8), "K".repeat(8) + "GS".repeat(15))
                .contacts();

        assertThat(map[34][4]).isGreaterThan(10 * map[4][34]);
    }

    @Test
    void theErrorGrowsBeyondTheData() {
        assertThat(of("SPEGAKLRTQ".repeat(190), "SPEGAKLRTQ".repeat(190)).error())
                .isGreaterThan(0.3);
        assertThat(of("E".repeat(200), "K".repeat(200)).warnings()).contains(Warning.ROUGH_VIRIAL);
        assertThat(PairPrediction.of(chain("GS".repeat(1001)), chain(ACID))).isEmpty();
    }

    @Test
    void theThreeCoefficientsTellHowTwoProteinsMix() {
        BiFunction<String, String, Mixture.Verdict> verdict = (one, other) ->
                Mixture.of(chain(one), chain(other)).orElseThrow().verdict();

        assertThat(verdict.apply(ACID, BASE)).isEqualTo(Mixture.Verdict.MIX);
        assertThat(verdict.apply(STICKY, STICKY.replace('F', 'Y'))).isEqualTo(Mixture.Verdict.MIX);
        assertThat(verdict.apply(STICKY, "KPEPKDPE".repeat(8))).isEqualTo(Mixture.Verdict.PART);
        assertThat(verdict.apply(ACID, ACID + ACID)).isEqualTo(Mixture.Verdict.DISSOLVE);
        assertThat(Mixture.of(new Estimate(-0.1, 0.2), new Estimate(-2, 0.1), new Estimate(0, 0.1))
                        .verdict())
                .isEqualTo(Mixture.Verdict.UNSURE);
    }
}
