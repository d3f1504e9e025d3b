package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.montecarlo.DirectSum;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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

    private static Protein proteinOf(ReferenceRow row) {
        return Protein.of(row.text("sequence"))
                .temperature(row.number("temperature"))
                .ionicStrength(row.number("ionic_strength"))
                .ph(row.number("ph"))
                .build();
    }

    @ParameterizedTest
    @MethodSource("simulated")
    void bothMethodsAgreeWithAnIndependentSampler(ReferenceRow row) {
        Ensemble run = MonteCarlo.seeded(1).sample(proteinOf(row));

        assertThat(run.radiusOfGyration())
                .isCloseTo(
                        row.number("rg"), within(3 * Math.hypot(run.radiusOfGyrationError(), row.number("rg_error"))));
        assertThat(run.energy())
                .isCloseTo(row.number("energy"), within(3 * Math.hypot(run.energyError(), row.number("energy_error"))));
        assertRelative("theory", SOLVER.solve(proteinOf(row)).radiusOfGyration(), row.number("rg"), 0.04);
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
    void theTheoryConvergesAnywhereAndShrinksWithStickiness() {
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
    @CsvSource({"E, 60, 0, false", "E, 100, 0, true", "BS, 60, 0, true", "KSAP, 40, 0, false", "K, 90, 60, true"})
    void aLongAndStronglyChargedStretchIsUncalibrated(String unit, int repeats, int neutral, boolean warned) {
        Protein protein = Protein.of("S".repeat(neutral) + unit.repeat(repeats))
                .ionicStrength(0.005)
                .build();

        assertThat(SOLVER.solve(protein).warnings().contains(Warning.UNCALIBRATED))
                .isEqualTo(warned);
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
        assertThat(SOLVER.solve(Protein.of(HISTATIN).temperature(450).build()).warnings())
                .containsExactly(Warning.UNCALIBRATED);
        assertThat(SOLVER.solve(Protein.of(HISTATIN).build()).warnings()).isEmpty();
        assertThatThrownBy(() -> Solver.standard().solve(ubiquitin)).hasMessageContaining("Solver.screened()");
    }
}
