package org.gscsweep.kernel.internal.theory.freeenergy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.function.Function;
import java.util.stream.Stream;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.gsc.GscTheory;
import org.gscsweep.kernel.internal.theory.minimise.Minimiser;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativesTest {
    private static final double H = 1e-4;

    static Stream<FreeEnergy> systems() {
        Protein protein = Protein.of(
                        "KWEEJHBYRRDJ",
                        ProteinModel.CALVADOS_3.withResidue(new Residue('J', "PEG", 44, 0.2, 0.4, 0), 0.3))
                .ionicStrength(0.02)
                .build();
        FreeEnergy ofProtein = new FreeEnergy(
                Problem.screened(protein).theory(), TrialState.dense(protein.topology(), new EjmlAlgebra()), () -> {});
        return Stream.of(
                        systemsOf(GscTheory::new),
                        systemsOf(polymer -> Problem.screened(polymer).theory()),
                        Stream.of(ofProtein))
                .flatMap(Function.identity());
    }

    private static Stream<FreeEnergy> systemsOf(Function<Polymer, Theory> theory) {
        Topology star = Topology.star(4, 5);
        Topology loops = Topology.of(7, new int[][] {{3, 0}, {3, 5}, {5, 1}, {1, 0}, {6, 5}, {2, 6}, {4, 3}});
        return Stream.of(
                system(theory, Polymer.on(Topology.ring(12)), TrialState.ring(Topology.ring(12))),
                system(theory, Polymer.on(Topology.ring(13)), TrialState.ring(Topology.ring(13))),
                system(
                        theory,
                        Polymer.on(Topology.chain(12)),
                        TrialState.reflection(Topology.chain(12), new EjmlAlgebra())),
                system(
                        theory,
                        Polymer.on(Topology.chain(13)),
                        TrialState.reflection(Topology.chain(13), new EjmlAlgebra())),
                system(theory, Polymer.on(star), TrialState.star(star, new EjmlAlgebra())),
                new FreeEnergy(
                        theory.apply(interacting(Polymer.on(loops))
                                .sequence(ReferenceRow.sequence("KHBEPKH"))
                                .build()),
                        TrialState.dense(loops, new EjmlAlgebra()),
                        () -> {}));
    }

    private static Polymer.Builder interacting(Polymer.Builder builder) {
        return builder.stiffness(0.7)
                .attraction(3)
                .monomer(Monomer.STANDARD.withCharge(0.4))
                .bjerrumLength(2)
                .debyeLength(3);
    }

    private static FreeEnergy system(Function<Polymer, Theory> theory, Polymer.Builder builder, TrialState state) {
        return new FreeEnergy(theory.apply(interacting(builder).build()), state, () -> {});
    }

    private static double[] randomStep(FreeEnergy system, int seed, double size) {
        return new RandomStream(seed)
                .doubles(system.state().dimension(), -size, size)
                .toArray();
    }

    /** The free energy a small way along a step, and its gradient there. */
    private static double probe(FreeEnergy system, double[] step, double length, double[] gradient) {
        double[] scaled = new double[step.length];
        Vectors.scale(length, step, scaled);
        system.state().move(scaled);
        double value = system.evaluate();
        system.gradient(gradient);
        system.state().undo();
        system.evaluate();
        return value;
    }

    @ParameterizedTest
    @MethodSource("systems")
    void gradientMatchesFiniteDifferences(FreeEnergy system) {
        system.setIdeal();
        system.state().move(randomStep(system, 1, 0.2));
        double[] direction = randomStep(system, 2, 0.3);
        double[] gradient = new double[direction.length];

        double difference = probe(system, direction, H, gradient) - probe(system, direction, -H, gradient);

        system.gradient(gradient);
        assertRelative("slope", Vectors.dot(gradient, direction), difference / (2 * H), 1e-6);
    }

    // Elsewhere the whitened frame turns with the state, which adds a term in the gradient itself.
    @ParameterizedTest
    @MethodSource("systems")
    void hessianMatchesFiniteDifferencesAtTheMinimum(FreeEnergy system) {
        system.setIdeal();
        new Minimiser(system).minimise(new StoppingRule(1e-11, 100));
        double[] direction = randomStep(system, 3, 0.3);
        double[] ahead = new double[direction.length];
        double[] behind = new double[direction.length];
        probe(system, direction, H, ahead);
        probe(system, direction, -H, behind);

        double[] error = new double[direction.length];
        system.hessianTimes(direction, error, Precision.DOUBLE);
        double size = Vectors.norm(error);
        Vectors.addScaled(-0.5 / H, ahead, error);
        Vectors.addScaled(0.5 / H, behind, error);

        assertThat(Vectors.norm(error)).isLessThan(1e-7 * size);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void aStateIsRecoveredFromItsDistances(FreeEnergy system) {
        system.setIdeal();
        system.state().move(randomStep(system, 4, 0.3));
        double value = system.evaluate();
        PairStatistics statistics = system.statistics();
        system.setIdeal();

        assertThat(system.setMeanSquaredDistances(statistics::meanSquaredDistance))
                .isEqualTo(Definiteness.POSITIVE);

        assertRelative("free energy", system.evaluate(), value, 1e-12);
    }
}
