package org.gscsweep.lab.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.internal.theory.calibration.FitSettings;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FitTest {
    private static final Calibration BEADS = Calibration.named(BeadForceField.CALIBRATION);

    private static SolvedPolymer solve(Macromolecule molecule, Calibration constants) {
        return new SolvedPolymer(molecule, constants, new EjmlAlgebra());
    }

    /** What the fit leaves unconverged would show in a difference. */
    private static SolvedPolymer solveFully(Macromolecule molecule, Calibration constants) {
        return new SolvedPolymer(molecule, constants, new EjmlAlgebra(), new StoppingRule(1e-8, 2000));
    }

    static Stream<Macromolecule> molecules() {
        return Stream.of(
                Polymer.on(Topology.chain(18))
                        .sequence(ReferenceRow.sequence("KKKHBPEEEHHKPBEEKE"))
                        .attraction(1.5)
                        .stiffness(1)
                        .bjerrumLength(1.5)
                        .debyeLength(3)
                        .build(),
                Polymer.on(Topology.star(4, 6)).attraction(2.5).build(),
                Protein.of("EEDEGSWYGSBPAKRKKG").ionicStrength(0.03).build());
    }

    @ParameterizedTest
    @MethodSource("molecules")
    void derivativesInTheConstantsAreThoseOfSolvingAgain(Macromolecule molecule) {
        double h = 0.0002;
        Calibration shipped = Calibration.named(ForceField.of(molecule).calibration());
        List<Constant> free = shipped.fitted(Constant.Stage.FREE_ENERGY);
        SolvedPolymer solved = solve(molecule, shipped);
        List<SolvedPolymer> ahead = free.stream()
                .map(constant -> solveFully(molecule, shipped.moved(constant, h)))
                .toList();
        List<SolvedPolymer> behind = free.stream()
                .map(constant -> solveFully(molecule, shipped.moved(constant, -h)))
                .toList();

        for (SolvedPolymer.Quantity quantity : SolvedPolymer.Quantity.values()) {
            if (quantity == SolvedPolymer.Quantity.EXPONENT
                    && molecule.topology().shape() != Topology.Shape.CHAIN) {
                continue;
            }
            double[] differences = IntStream.range(0, free.size())
                    .mapToDouble(
                            k -> (ahead.get(k).value(quantity) - behind.get(k).value(quantity)) / (2 * h))
                    .toArray();

            assertThat(Vectors.norm(differences)).isGreaterThan(0.01);
            assertThat(solved.derivatives(quantity, free))
                    .as(quantity.name())
                    .containsExactly(differences, within(1e-3 * Vectors.norm(differences)));
        }
    }

    /** What a sampler would find if the theory were exact. */
    private static Measured exactly(Polymer polymer) {
        Equilibrium state = Solver.screened().solve(polymer);
        double q = 2.5 / Math.sqrt(state.squaredRadiusOfGyration());
        return new Measured(
                polymer,
                state.squaredRadiusOfGyration(),
                0,
                state.energy(),
                0,
                state.energy() - state.bondEnergy(),
                state.squaredEndToEndDistance(),
                state.hydrodynamicRadius(),
                new TreeMap<>(Map.of(q, state.formFactor(q))),
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    @Test
    void aFitRecoversConstantsThatWereDisturbed() {
        List<Measured> data = new ArrayList<>();
        for (Topology graph :
                List.of(Topology.ring(20), Topology.ring(100), Topology.chain(30), Topology.star(3, 12))) {
            for (double u0 : new double[] {0, 1, 2, 3, 5}) {
                data.add(exactly(Polymer.on(graph).attraction(u0).build()));
            }
        }
        List<Constant> ofEnergy = List.of(Constant.CORE_SHIELDING, Constant.TAIL_SHIELDING, Constant.PACKING);
        Fit fit = new Fit(
                data,
                new FitSettings(1, Integer.MAX_VALUE, 120, 120, Integer.MAX_VALUE, false, Optional.empty()),
                ofEnergy,
                List.of(Constant.CONFINED));
        Calibration disturbed = BEADS.moved(Constant.CORE_SHIELDING, 0.4)
                .moved(Constant.TAIL_SHIELDING, -0.3)
                .moved(Constant.PACKING, 0.5)
                .moved(Constant.CONFINED, -0.7);

        Calibration found = fit.from(disturbed, (stage, loss, constants) -> {});

        assertThat(fit.gainLeft(disturbed)).isGreaterThan(100);
        assertThat(fit.gainLeft(found)).isLessThan(1);
        ofEnergy.forEach(constant -> assertRelative(constant.name(), found.of(constant), BEADS.of(constant), 0.02));
        assertRelative("confined", found.of(Constant.CONFINED), BEADS.of(Constant.CONFINED), 0.1);
    }
}
