package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.learnt.Committee;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
    private static final String SYNUCLEIN =
            "MDVFMKGLSKAKEGVVAAAEKTKQGVAEAAGKTKEGVLYVGSKTKEGVVHGVATVAEKTKEQVTNVGGAVVTGVTAVAQKTVEGAGSIAAATGFVKKDQLGKNEEGAPQEGILEDMPVDPDNEAYEMPSEEGYQDYEPEA";
    private static final Solver SCREENED = Solver.screened().withoutEnergySlope();

    private static Prediction of(Protein.Builder protein) {
        return Prediction.of(protein.build()).orElseThrow();
    }

    private static double logSize(Protein.Builder protein) {
        return Math.log(of(protein).sizes().squaredRadiusOfGyration());
    }

    private static double logSize(Polymer.Builder polymer) {
        return Math.log(SCREENED.solve(polymer.build())
                .prediction()
                .orElseThrow()
                .sizes()
                .squaredRadiusOfGyration());
    }

    @Test
    void otherWeightsNeedAnotherNameSinceThatIsPartOfAnId() throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String task : List.of("proteins", "beads", "gsc", "fret", "pairs", "contacts")) {
            try (InputStream in = Committee.class.getResourceAsStream(Prediction.WEIGHTS + "/" + task + ".weights")) {
                digest.update(in.readAllBytes());
            }
        }

        assertThat(Prediction.WEIGHTS + " " + HexFormat.of().formatHex(digest.digest(), 0, 8))
                .isEqualTo("learnt-1 5e5105f47ec6049a");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 9, 61, 62, 140})
    void aSequenceAndItsReverseHaveOneSize(int length) {
        String letters = SYNUCLEIN.substring(140 - length);

        assertThat(logSize(Protein.of(new StringBuilder(letters).reverse().toString())
                        .termini(Termini.NONE)))
                .isCloseTo(logSize(Protein.of(letters).termini(Termini.NONE)), within(1e-5));
    }

    @Test
    void aProteinsSizesRepeatBitForBitAndNeedNoSolve() {
        Prediction first = of(Protein.of(SYNUCLEIN));

        assertThat(IntStream.range(0, 300))
                .allMatch(again -> of(Protein.of(SYNUCLEIN)).equals(first));
        assertThat(SCREENED.solve(Protein.of(SYNUCLEIN).build()).prediction()).contains(first);
    }

    @Test
    void massesMoveOnlyTheWeightedRadius() {
        Residue usual = ProteinModel.CALVADOS_2.residue('G').orElseThrow();
        ProteinModel heavy = ProteinModel.CALVADOS_2.withResidue(
                new Residue('X', "HVY", 2000, usual.stickiness(), usual.diameter(), 0), 0.38);
        Sizes plain = of(Protein.of("G" + "SPEKT".repeat(8) + "G")).sizes();
        Protein loaded = Protein.of("X" + "SPEKT".repeat(8) + "X", heavy).build();
        Sizes found = Prediction.of(loaded).orElseThrow().sizes();

        assertThat(found.squaredRadiusOfGyration()).isEqualTo(plain.squaredRadiusOfGyration());
        assertThat(found.radiusOfGyration())
                .isGreaterThan(1.1 * plain.radiusOfGyration())
                .isCloseTo(MonteCarlo.seeded(1).sample(loaded).radiusOfGyration(), withinPercentage(2));
    }

    @Test
    void theSizeIsSmoothInTheSaltAndInTheLength() {
        double[] bySalt = IntStream.range(0, 60)
                .mapToDouble(k -> logSize(Protein.of(SYNUCLEIN).ionicStrength(0.003 * Math.pow(1.1, k))))
                .toArray();
        double[] byLength = IntStream.range(30, 200)
                .mapToDouble(n -> logSize(Protein.of("S".repeat(n))))
                .toArray();

        assertThat(List.of(bySalt, byLength))
                .allSatisfy(curve -> assertThat(IntStream.range(2, curve.length))
                        .allSatisfy(k -> assertThat(curve[k] - 2 * curve[k - 1] + curve[k - 2])
                                .isCloseTo(0, within(0.003))));
    }

    @Test
    void aProteinBeyondTheDataIsLeftToTheTheoryWithALargerError() {
        ProteinModel stretched = ProteinModel.CALVADOS_2.withResidue(new Residue('X', "LNK", 100, 0.3, 0.5, 0), 1.2);
        List<Protein> beyond = List.of(
                Protein.of("GSX".repeat(8), stretched).build(),
                Protein.of("GSPEK".repeat(6)).temperature(480).build(),
                Protein.of("GSPEK".repeat(6)).stickinessScale(-9).build());

        assertThat(Prediction.of(Protein.of("GS".repeat(1001)).build())).isEmpty();
        assertThat(beyond).allSatisfy(protein -> {
            Equilibrium theory = SCREENED.solve(protein);
            double exact = MonteCarlo.seeded(1).sample(protein).squaredRadiusOfGyration();
            assertThat(Prediction.of(protein)).isEmpty();
            assertThat(Math.abs(Math.log(theory.squaredRadiusOfGyration() / exact)))
                    .isLessThan(2 * theory.theoryError().orElseThrow());
        });
    }

    @Test
    void theClaimGrowsWhereAnOptimiserGoes() {
        Random random = new Random(1);
        char[] letters = "GSEKDRGSPEKT".repeat(6).toCharArray();
        Prediction start = of(Protein.of(new String(letters)).ionicStrength(0.05));
        Prediction best = start;
        for (int step = 0; step < 600; step++) {
            char[] swapped = letters.clone();
            int one = random.nextInt(letters.length);
            int other = random.nextInt(letters.length);
            swapped[one] = letters[other];
            swapped[other] = letters[one];
            Prediction tried = of(Protein.of(new String(swapped)).ionicStrength(0.05));
            if (tried.sizes().radiusOfGyration() < best.sizes().radiusOfGyration()) {
                best = tried;
                letters = swapped;
            }
        }

        assertThat(best.sizes().radiusOfGyration())
                .isLessThan(0.8 * start.sizes().radiusOfGyration());
        assertThat(best.error()).isGreaterThan(2 * start.error());
    }

    @Test
    void anIdealChainKeepsItsExactSize() {
        Polymer.Builder ideal = Polymer.on(Topology.chain(50)).monomer(new Monomer("", 1, 1e-3, 0));

        assertThat(Math.exp(logSize(ideal))).isCloseTo((50 * 50 - 1) / (2.0 * 50), withinPercentage(0.01));
    }

    @Test
    void theCorrectionLeavesTheExponentOfLongRings() {
        double[] sizes = IntStream.of(4096, 16_384, 65_536)
                .mapToDouble(n -> logSize(Polymer.on(Topology.ring(n))))
                .toArray();

        assertThat((sizes[1] - sizes[0]) / Math.log(16)).isCloseTo(0.588, within(0.005));
        assertThat((sizes[2] - sizes[1]) / Math.log(16)).isCloseTo(0.588, within(0.003));
    }

    static Stream<Topology> homopolymers() {
        return Stream.of(
                Topology.ring(12),
                Topology.ring(100),
                Topology.ring(1000),
                Topology.chain(10),
                Topology.chain(60),
                Topology.star(5, 12),
                Topology.star(30, 6),
                Topology.comb(12, 3, 3));
    }

    @ParameterizedTest
    @MethodSource("homopolymers")
    void aFlexibleHomopolymerNeverGrowsWithAttraction(Topology graph) {
        double[] sizes = IntStream.rangeClosed(0, 40)
                .mapToDouble(k -> logSize(Polymer.on(graph).attraction(0.2 * k)))
                .toArray();

        assertThat(sizes).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aChainGrowsWithItsChargeAndAStarWithItsArms() {
        assertThat(IntStream.rangeClosed(0, 20)
                        .mapToDouble(k -> logSize(Polymer.on(Topology.chain(40))
                                .attraction(1)
                                .bjerrumLength(1)
                                .debyeLength(5)
                                .monomer(Monomer.STANDARD.withCharge(0.05 * k))))
                        .toArray())
                .isSorted();
        assertThat(IntStream.rangeClosed(3, 60)
                        .mapToDouble(arms -> logSize(Polymer.on(Topology.star(arms, 10))))
                        .toArray())
                .isSorted();
    }

    static Stream<Macromolecule> ofEveryLayout() {
        return Stream.of(
                Protein.of(SYNUCLEIN).build(),
                Protein.of(SYNUCLEIN.repeat(3)).build(),
                Polymer.on(Topology.chain(31)).attraction(2.5).build(),
                Polymer.on(Topology.chain(40)).attraction(6).build(),
                Polymer.on(Topology.ring(51)).attraction(2).build(),
                Polymer.on(Topology.star(4, 9)).build(),
                Polymer.on(Topology.comb(10, 3, 4)).attraction(3).build());
    }

    @ParameterizedTest
    @MethodSource("ofEveryLayout")
    void theBentDistancesAgreeWithTheLearntSizes(Macromolecule molecule) {
        Equilibrium state = SCREENED.solve(molecule);
        Sizes learnt = state.prediction().orElseThrow().sizes();
        GaussianState bent = state.bentTo(learnt);
        int n = molecule.size();
        double sum = IntStream.range(0, n)
                .mapToDouble(i -> IntStream.range(0, i)
                        .mapToDouble(j -> bent.meanSquaredDistance(i, j))
                        .sum())
                .sum();

        assertThat(sum / n / n).isCloseTo(learnt.squaredRadiusOfGyration(), withinPercentage(0.01));
        assertThat(bent.squaredEndToEndDistance()).isCloseTo(learnt.squaredEndToEndDistance(), withinPercentage(0.01));
        assertThat(3 * (1 - bent.formFactor(1e-3)) / 1e-6)
                .isCloseTo(learnt.squaredRadiusOfGyration(), withinPercentage(0.1));
        assertThat(bent.meanSquaredDistance(0, 1)).isCloseTo(state.meanSquaredDistance(0, 1), withinPercentage(1));
    }
}
