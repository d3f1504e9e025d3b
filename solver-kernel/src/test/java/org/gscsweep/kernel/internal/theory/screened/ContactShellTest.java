package org.gscsweep.kernel.internal.theory.screened;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.stream.IntStream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Topology;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactShellTest {
    private static final Solver SOLVER = Solver.screened();

    // Maxwell's distribution, where σ is so far below √D that its density is flat.
    @ParameterizedTest
    @ValueSource(ints = {5, 39})
    void thinMonomersMeetAsOftenAsThoseOfAnIdealChain(int bonds) {
        double diameter = 0.02;
        Equilibrium state = SOLVER.solve(Polymer.on(Topology.chain(40))
                .monomer(new Monomer("", 1, diameter / 2, 0))
                .build());
        double shell = 4 * Math.PI / 3 * (Math.pow(1.5, 3) - 1) * Math.pow(diameter, 3);

        assertRelative(
                "probability", state.contactProbability(0, bonds), shell / Math.pow(2 * Math.PI * bonds, 1.5), 0.01);
    }

    // The attraction weighs the shell by its Boltzmann factor, relative to that at the shell's edge.
    @Test
    void anAttractionRaisesItByTheWellsMeanBoltzmannFactor() {
        Polymer.Builder thin = Polymer.on(Topology.chain(20)).monomer(new Monomer("", 1, 0.01, 0));
        double bare = SOLVER.solve(thin.build()).contactProbability(0, 19);
        double sticky = SOLVER.solve(thin.attraction(3).build()).contactProbability(0, 19);
        UnivariateFunction tail = r -> 3 * (Math.pow(r, -12) - Math.pow(r, -6));
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(40, 1, 1.5);

        assertRelative(
                "ratio",
                sticky / bare,
                rule.integrate(r -> r * r * Math.exp(tail.value(1.5) - tail.value(r))) / rule.integrate(r -> r * r),
                0.01);
    }

    @Test
    void firmBondsKeepNeighboursInContactAsFarAsTheyReach() {
        ProteinModel model = ProteinModel.CALVADOS_2.withResidue(new Residue('J', "LNG", 50, 0.2, 0.4, 0), 0.8);
        Equilibrium state = SOLVER.solve(Protein.of("WWWWGGGJJJ", model).build());

        // Two bonds span at most 0.76 nm, and 1.5σ is 1.017 nm for W and 0.675 nm for G.
        assertThat(state.contactProbability(0, 2)).isEqualTo(1);
        assertThat(state.contactProbability(5, 4)).isEqualTo(1);
        assertThat(state.contactProbability(4, 6)).isStrictlyBetween(0.1, 0.9);
        assertThat(state.contactProbability(8, 9)).isLessThan(1e-6);
    }

    @Test
    void aProteinsContactsAreWithinAFactorOfTwoOfTheSamplersAtEachSeparation() {
        Protein protein = Protein.of("DSHAKRHHGYKRKFHEKHHSHRGY").build();
        Observables theory = SOLVER.solve(protein);
        Observables sampled =
                MonteCarlo.seeded(1).withPrecision(0.001).withEveryPair().sample(protein);

        for (int apart = 2; apart <= 12; apart++) {
            assertThat(contacts(theory, apart) / contacts(sampled, apart))
                    .as("%d apart", apart)
                    .isBetween(0.5, 2.0);
        }
    }

    private static double contacts(Observables found, int apart) {
        return IntStream.range(apart, found.molecule().size())
                .mapToDouble(i -> found.contactProbability(i - apart, i))
                .sum();
    }
}
