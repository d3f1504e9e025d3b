package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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
    @CsvSource({"0, 0, 0", "1, 0, 0", "6, 0, 0", "30, 0, 0", "0, 3, 3", "0.5, 6, -6"})
    void twoBeadsGiveTheirMayerIntegral(double stickiness, double charge, double otherCharge) {
        Protein one = oneBead(stickiness, charge);
        Protein other = oneBead(stickiness, otherCharge);
        ForceField first = ForceField.of(one);
        double exact = 0;
        for (double r = 0.0005; r < 4; r += 0.001) {
            double energy = 0;
            for (int k = 0; k < 4; k++) {
                energy += first.pairForm().energy(first.pairWith(k / 2, ForceField.of(other), k % 2), r);
            }
            exact -= 2 * Math.PI * r * r * 0.001 * Math.expm1(-energy);
        }

        Estimate found = virial(one, other, 0.02, 1);
        assertThat(found.error()).isLessThan(0.021 * Math.abs(found.value()));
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
        Ensemble run = MonteCarlo.seeded(1).withPartner(oneBead(0, -30), false).sample(oneBead(0, 30));

        assertThat(run.shortfall()).contains("bound too tightly");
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
