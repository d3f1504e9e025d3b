package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.sampler.energy.DirectSum;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProteinTest {
    private static final String HISTATIN = "DSHAKRHHGYKRKFHEKHHSHRGY";
    private static final Solver SOLVER = Solver.screened();

    // In kJ/mol, from OpenMM 7.7's reference platform, for the helix below.
    @ParameterizedTest
    @CsvSource({
        "DSHAKRHHGYKRKFHEKHHSHRGY, 293, 0.15, 7, 55.364629",
        "MWBEOKFLICNQVTPAGDRYMWBEOKFLICNQVTPAGDRY, 340, 0.005, 5.5, 231.498563",
        "EEKKWWGGEEKKWWGGEEKKWWGGEEKKWWGGEEKKWWGG, 278, 1, 9, 243.767832"
    })
    void aFixedConformationHasTheEnergyOfOpenMm(
            String letters, double kelvin, double salt, double ph, double expected) {
        ForceField model = ForceField.of(Protein.of(letters)
                .temperature(kelvin)
                .ionicStrength(salt)
                .ph(ph)
                .build());
        double[][] helix = IntStream.range(0, letters.length())
                .mapToObj(k -> {
                    double angle = 0.55 * k + 0.02 * Math.sin(3 * k);
                    double radius = 0.66 + 0.004 * k;
                    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), 0.052 * k};
                })
                .toArray(double[][]::new);

        assertRelative("energy", 8.3145e-3 * kelvin * DirectSum.energy(model, helix), expected, 1e-6);
    }

    // From an independent Metropolis sampler in C.
    static List<ReferenceRow> simulated() {
        return ReferenceRow.read("proteins.csv");
    }

    @ParameterizedTest
    @MethodSource("simulated")
    void bothMethodsAgreeWithAnIndependentSampler(ReferenceRow row) {
        Ensemble run = MonteCarlo.seeded(1).sample(row.protein());

        assertThat(run.radiusOfGyration())
                .isCloseTo(
                        row.number("rg"), within(3 * Math.hypot(run.radiusOfGyrationError(), row.number("rg_error"))));
        assertThat(run.energy())
                .isCloseTo(row.number("energy"), within(3 * Math.hypot(run.energyError(), row.number("energy_error"))));
        assertRelative("theory", SOLVER.solve(row.protein()).radiusOfGyration(), row.number("rg"), 0.04);
    }

    // The ratios are Monte Carlo's, whose stickiness the energies of OpenMM above vouch for.
    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 1.6})
    void theTheoryFollowsTheSamplerInStickiness(double scale) {
        Protein.Builder protein = Protein.of("GSYGQSGFGWSG".repeat(3));
        Protein usual = protein.build();
        Protein scaled = protein.stickinessScale(scale).build();
        MonteCarlo sampler = MonteCarlo.seeded(1).withPrecision(0.007);
        double sampled = Math.log(sampler.sample(scaled).squaredRadiusOfGyration()
                / sampler.sample(usual).squaredRadiusOfGyration());
        double predicted = Math.log(SOLVER.solve(scaled).squaredRadiusOfGyration()
                / SOLVER.solve(usual).squaredRadiusOfGyration());

        assertThat(Math.abs(sampled)).isGreaterThan(0.2);
        assertRelative("change of ln rg2", predicted, sampled, 0.2);
    }

    // The independent sampler gives 3.247 ± 0.008 and 3.144 ± 0.009 nm².
    @Test
    void theTheoryTellsTheTwoModelsApart() {
        ToDoubleFunction<ProteinModel> size =
                model -> SOLVER.solve(Protein.of("TVLTVGTLKTQVLTNVTLGVTTLQVKTLVTGTLVTNLTVQ", model)
                                .build())
                        .squaredRadiusOfGyration();

        assertThat(size.applyAsDouble(ProteinModel.CALVADOS_3) / size.applyAsDouble(ProteinModel.CALVADOS_2))
                .isCloseTo(3.247 / 3.144, within(0.012));
    }

    // From the independent sampler, with errors of 0.0015 nm.
    @ParameterizedTest
    @CsvSource({"0.33, 1.4380", "0.38, 1.5617"})
    void aResiduesBondLengthSetsTheSize(double bondLength, double expected) {
        ProteinModel model =
                ProteinModel.CALVADOS_2.withResidue(new Residue('J', "PEG", 44.05, 0.2, 0.4, 0), bondLength);
        Protein peg = Protein.of("J".repeat(40), model).termini(Termini.NONE).build();
        Ensemble run = MonteCarlo.seeded(1).withPrecision(0.005).sample(peg);

        assertThat(run.radiusOfGyration())
                .isCloseTo(expected, within(3 * Math.hypot(run.radiusOfGyrationError(), 0.0015)));
        assertRelative("theory", SOLVER.solve(peg).radiusOfGyration(), expected, 0.025);
    }

    @Test
    void aBondHasTheMeanLengthOfItsTwoResidues() {
        ProteinModel model = ProteinModel.CALVADOS_3.withResidue(new Residue('J', "PEG", 44.05, 0.2, 0.4, 0), 0.3);
        Protein protein = Protein.of("GSJJJKE", model).build();
        double[] lengths = {0.38, 0.34, 0.3, 0.3, 0.34, 0.38};

        for (Observables found : List.of(
                SOLVER.solve(protein), MonteCarlo.seeded(1).withEveryPair().sample(protein))) {
            for (int bond = 0; bond < lengths.length; bond++) {
                assertRelative(
                        "bond " + bond, Math.sqrt(found.meanSquaredDistance(bond, bond + 1)), lengths[bond], 0.03);
            }
        }
    }

    @Test
    void chargesFollowThePhAndTheTermini() {
        Protein protein = Protein.of("KHBOE").ph(6).termini(Termini.N).build();

        assertThat(IntStream.range(0, 5).mapToDouble(protein::charge).toArray())
                .containsExactly(new double[] {2, 0.5, -1.4942, -1.3339, -1}, within(1e-4));
        assertThat(protein.mass(0) + protein.mass(4)).isCloseTo(128.17 + 129.11 + 18, within(1e-9));
    }

    @Test
    void aReversedSequenceHasTheSameSize() {
        assertRelative(
                "rg2",
                SOLVER.solve(Protein.of(HISTATIN).termini(Termini.NONE).build()).squaredRadiusOfGyration(),
                SOLVER.solve(Protein.of(new StringBuilder(HISTATIN).reverse().toString())
                                .termini(Termini.NONE)
                                .build())
                        .squaredRadiusOfGyration(),
                1e-7);
    }

    @Test
    void theTheoryConvergesAnywhereAndNeverGrowsWithStickiness() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String few = random.ints(1 + random.nextInt(8), 0, Residue.CALVADOS_2.size())
                    .mapToObj(k -> "" + Residue.CALVADOS_2.get(k).letter())
                    .collect(Collectors.joining());
            String letters = random.ints(2 + random.nextInt(50), 0, few.length())
                    .mapToObj(k -> few.substring(k, k + 1))
                    .collect(Collectors.joining());
            Protein.Builder protein = Protein.of(letters)
                    .temperature(200 + 300 * random.nextDouble())
                    .ph(14 * random.nextDouble())
                    .ionicStrength(trial % 10 == 0 ? 0 : 6 * Math.pow(1e-4, random.nextDouble()));

            Equilibrium swollen = SOLVER.solve(
                    protein.stickinessScale(-10 * random.nextDouble()).build());
            Equilibrium sticky = SOLVER.solve(
                    protein.stickinessScale(Math.pow(10, random.nextDouble())).build());

            assertThat(swollen.converged() && sticky.converged()).as(letters).isTrue();
            assertThat(sticky.squaredRadiusOfGyration())
                    .as(letters)
                    .isLessThan(1.001 * swollen.squaredRadiusOfGyration());
        }
    }

    @ParameterizedTest
    @CsvSource({"E, 100, 0", "BS, 60, 0", "K, 90, 60"})
    void aLongAndStronglyChargedStretchIsWithinItsError(String unit, int repeats, int neutral) {
        assertWithinItsError(Protein.of("S".repeat(neutral) + unit.repeat(repeats))
                .ionicStrength(0.005)
                .build());
    }

    private static void assertWithinItsError(Protein protein) {
        Equilibrium theory = SOLVER.solve(protein);
        double exact = MonteCarlo.seeded(1).withPrecision(0.005).sample(protein).squaredRadiusOfGyration();

        assertThat(Math.log(theory.squaredRadiusOfGyration() / exact))
                .isCloseTo(0, within(3 * Math.hypot(0.005, theory.theoryError().orElseThrow())));
    }

    @Test
    void itWarnsOfWhatTheModelOrTheTheoryCannotDo() {
        Protein ubiquitin = Protein.of("MQIFVKTLTGKTITLEVEPSDTIENVKAKIQDKEGIPPDQQRLIFAGKQLEDGRTLSDYNIQKESTLHLVLRLRGG")
                .build();

        assertThat(SOLVER.solve(ubiquitin).warnings()).containsExactly(Warning.HYDROPHOBIC);
        assertThat(MonteCarlo.seeded(1).withPrecision(0.1).sample(ubiquitin).warnings())
                .containsExactly(Warning.HYDROPHOBIC);
        assertThat(SOLVER.solve(Protein.of("E".repeat(25) + "K".repeat(25)).build())
                        .warnings())
                .contains(Warning.CHARGE_PATCHES);
        assertWithinItsError(Protein.of(HISTATIN).temperature(450).build());
        assertThat(SOLVER.solve(Protein.of(HISTATIN).build()).warnings()).isEmpty();
        assertThatThrownBy(() -> Solver.standard().solve(ubiquitin)).hasMessageContaining("Solver.screened()");
    }

    @ParameterizedTest
    @CsvSource({"0.2", "0.33", "0.55", "0.8"})
    void otherBondsAreWithinTheError(double bond) {
        ProteinModel model = ProteinModel.CALVADOS_2.withResidue(new Residue('J', "PEG", 44, 0.3, 0.45, 0), bond);

        assertWithinItsError(Protein.of("GSJKEJ".repeat(4), model).build());
    }

    // Calmodulin, ribonuclease A and SUMO1; and α-synuclein, which is disordered.
    @ParameterizedTest
    @CsvSource({
        "MADQLTEEQIAEFKEAFSLFDKDGDGTITTKELGTVMRSLGQNPTEAELQDMINEVDADGNGTIDFPEFLTMMARKMKDTDSEEEIREAFRVFDKDGNGYISAAELRHVMTNLGEKLTDEEVDEMIREADIDGDGQVNYEEFVQMMTAK, true",
        "KETAAAKFERQHMDSSTSAASSSNYCNQMMKSRNLTKDRCKPVNTFVHESLADVQAVCSQKNVACKNGQTNCYQSYSTMSITDCRETGSSKYPNCAYKTTQANKHIIVACEGNPYVPVHFDASV, true",
        "MSDQEAKPSTEDLGDKKEGEYIKLKVIGQDSSEIHFKVKMTTHLKKLKESYCQRQGVPMNSLRFLFEGQRIADNHTPKELGMEEEDVIEVYQEQTGGHSTV, true",
        "MDVFMKGLSKAKEGVVAAAEKTKQGVAEAAGKTKEGVLYVGSKTKEGVVHGVATVAEKTKEQVTNVGGAVVTGVTAVAQKTVEGAGSIAAATGFVKKDQLGKNEEGAPQEGILEDMPVDPDNEAYEMPSEEGYQDYEPEA, false"
    })
    void aChargedFoldIsWarnedOfToo(String letters, boolean folds) {
        assertThat(ForceField.of(Protein.of(letters).build()).warnings().contains(Warning.HYDROPHOBIC))
                .isEqualTo(folds);
    }

    @ParameterizedTest
    @CsvSource({
        "GSDGSEGSK, 2.5, true",
        "GSDGSEGSK, 4, true",
        "GSDGSEGSK, 6, false",
        "GSDGSEGSK, 8, false",
        "GSDGSEGSK, 11, true",
        "GSYGSCGSG, 10, true",
        "GSHGSHGSK, 5, false"
    })
    void aPhThatWouldChangeAFixedChargeIsWarnedOf(String letters, double ph, boolean warned) {
        assertThat(SOLVER.solve(Protein.of(letters).ph(ph).build()).warnings().contains(Warning.UNTITRATED))
                .isEqualTo(warned);
    }
}
