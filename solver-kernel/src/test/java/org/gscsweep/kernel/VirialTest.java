package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.model.Fold;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;
import org.gscsweep.kernel.model.Topology;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VirialTest {

    private static Estimate virial(Macromolecule one, Macromolecule other, double precision, long seed) {
        Ensemble run = MonteCarlo.seeded(seed)
                .withPrecision(precision)
                .withPartner(other, false)
                .sample(one);
        assertThat(run.shortfall()).isEmpty();
        return run.secondVirial().orElseThrow();
    }

    private static double energy(Protein one, Protein other, double distance) {
        ForceField first = ForceField.of(one);
        return IntStream.range(0, 4)
                .mapToDouble(k -> first.pairForm().energy(first.pairWith(k / 2, ForceField.of(other), k % 2), distance))
                .sum();
    }

    /** A rigid pair of residues, of which the second is a speck inside the first and has no λ or charge. */
    private static Protein oneBead(double stickiness, double charge) {
        List<Residue> kinds =
                List.of(new Residue('A', "BIG", 100, stickiness, 1, charge), new Residue('G', "NIL", 100, 0, 0.1, 0));
        return Protein.of("AG", kinds)
                .termini(Termini.NONE)
                .fold(new Fold(new double[][] {{0, 0, 0}, {1e-3, 0, 0}}, new int[2]))
                .build();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 0, 0", "6, 0, 0", "30, 0, 0", "0, 3, 3", "0.5, 6, -6", "0.5, 16, -16"})
    void twoBeadsGiveTheirMayerIntegral(double stickiness, double charge, double otherCharge) {
        Protein one = oneBead(stickiness, charge);
        Protein other = oneBead(stickiness, otherCharge);
        double exact = 0;
        for (double r = 0.0005; r < 4; r += 0.001) {
            exact -= 2 * Math.PI * r * r * 0.001 * Math.expm1(-energy(one, other, r));
        }
        double precision = charge > 10 ? 0.1 : 0.02;

        Estimate found = virial(one, other, precision, 1);

        assertThat(found.error()).isLessThan(1.05 * precision * Math.abs(found.value()));
        assertThat(found.value()).isCloseTo(exact, within(3.5 * found.error()));
    }

    @Test
    void theErrorsCover() {
        Polymer chain = Polymer.on(Topology.chain(6)).attraction(2).build();
        List<Estimate> runs = LongStream.range(0, 24)
                .mapToObj(seed -> virial(chain, chain, 0.3, seed))
                .toList();
        double mean = runs.stream().mapToDouble(Estimate::value).average().orElseThrow();

        // The middle 99% of χ² with 23 degrees of freedom.
        assertThat(runs.stream()
                        .mapToDouble(run -> Math.pow((run.value() - mean) / run.error(), 2))
                        .sum())
                .isBetween(9.3, 44.2);
    }

    @Test
    void aPairAndItsMirrorImageAgree() {
        Polymer star = Polymer.on(Topology.star(3, 4)).attraction(0.5).build();
        Polymer ring = Polymer.on(Topology.ring(20)).attraction(0.5).build();
        Estimate one = virial(star, ring, 0.03, 1);
        Estimate other = virial(ring, star, 0.03, 1);

        assertThat(one.value()).isCloseTo(other.value(), within(3.5 * Math.hypot(one.error(), other.error())));
    }

    @Test
    void aPairThatNeverPartsSaysSo() {
        Ensemble run = MonteCarlo.seeded(1).withPartner(oneBead(0, -60), false).sample(oneBead(0, 60));

        assertThat(run.shortfall()).contains("had not yet parted");
        assertThat(run.secondVirial()).isEmpty();
    }

    /** The reference is an integral of the Boltzmann factor over the range of a contact. */
    @ParameterizedTest
    @CsvSource({"0, 3, 3", "6, 0, 0", "0.5, 12, -12"})
    void theComplexOfTwoBeadsHasTheirExactDistance(double stickiness, double charge, double otherCharge) {
        Protein one = oneBead(stickiness, charge);
        Protein other = oneBead(stickiness, otherCharge);
        double weights = 0;
        double efficiency = 0;
        double radius = 0;
        for (double r = 0.0005; r < 1.5; r += 0.001) {
            double weight = r * r * Math.exp(-energy(one, other, r));
            weights += weight;
            efficiency += weight / (1 + Math.pow(r / 1.1, 6));
            radius += weight * r / 2;
        }

        Complex found = MonteCarlo.seeded(1)
                .withPrecision(0.05)
                .withDyes(new Dyes(0, 2, 1.1))
                .withConformations(50)
                .sampleComplex(one, other);

        Estimate sampled = found.fretEfficiency().orElseThrow();
        assertThat(sampled.value()).isCloseTo(efficiency / weights, within(3.5 * sampled.error()));
        assertThat(sampled.error()).isLessThan(0.01);
        assertThat(found.radiusOfGyration().value())
                .isCloseTo(
                        radius / weights, within(3.5 * found.radiusOfGyration().error() + 1e-4));
        assertThat(found.contactProbability(0, 0)).isCloseTo(1, within(0.002));
        assertThat(found.conformations())
                .hasSize(50)
                .allMatch(frame -> MathArrays.distance(frame[0], frame[2]) < 1.501);
    }

    /** Chains that only exclude each other: any two conformations and any placing that touches count alike. */
    @Test
    void theContactsOfRepellingChainsAreThoseOfRandomPlacings() {
        Polymer chain = Polymer.on(Topology.chain(5)).build();
        List<double[][]> frames = MonteCarlo.seeded(2)
                .withConformations(2000)
                .sample(chain)
                .conformations()
                .toList();
        Random random = new Random(1);
        double touching = 0;
        double ends = 0;
        double contacts = 0;
        for (int trial = 0; trial < 400_000; trial++) {
            double[][] one = frames.get(random.nextInt(frames.size()));
            double[][] other = frames.get(random.nextInt(frames.size()));
            double[] shift = random.doubles(3, -8, 8).toArray();
            double[] distances = IntStream.range(0, 25)
                    .mapToDouble(k -> MathArrays.distance(one[k / 5], MathArrays.ebeAdd(other[k % 5], shift)))
                    .toArray();
            if (Arrays.stream(distances).allMatch(r -> r > 1)
                    && Arrays.stream(distances).anyMatch(r -> r < 1.5)) {
                touching++;
                contacts +=
                        (double) Arrays.stream(distances).filter(r -> r < 1.5).count();
                ends += (double) IntStream.of(0, 4, 20, 24)
                        .filter(k -> distances[k] < 1.5)
                        .count();
            }
        }

        Complex found = MonteCarlo.seeded(1).withPrecision(0.005).sampleComplex(chain, chain);

        assertThat(found.contacts().value()).isCloseTo(contacts / touching, withinPercentage(3));
        assertThat(IntStream.of(0, 4, 20, 24)
                        .mapToDouble(k -> found.contactProbability(k / 5, k % 5))
                        .sum())
                .isCloseTo(ends / touching, withinPercentage(8));
    }

    @Test
    void aPairThatBindsHasTheConstantOfMassAction() {
        SecondVirial tight = new SecondVirial(new Estimate(-9900, 1000), 100);

        assertThat(tight.dissociationConstant(false).orElseThrow().value()).isCloseTo(8.303e-5, withinPercentage(0.01));
        assertThat(tight.dissociationConstant(true).orElseThrow().error()).isCloseTo(1.6605e-5, withinPercentage(0.01));
        assertThat(new SecondVirial(new Estimate(-150, 5), 100).dissociationConstant(false))
                .isEmpty();
    }

    @Test
    void aDivergentOrMixedPairIsRefused() {
        Polymer charged = Polymer.on(Topology.chain(5))
                .monomer(Monomer.STANDARD.withCharge(1))
                .bjerrumLength(1)
                .build();

        assertThatThrownBy(() -> virial(charged, charged, 0.1, 1)).hasMessageContaining("diverges");
        assertThatThrownBy(() -> virial(charged, oneBead(0, 0), 0.1, 1)).hasMessageContaining("same model");
    }
}
