package org.gscsweep.kernel.internal.theory.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.OpenBlasAlgebra;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the same theory with every pair. */
class BlocksTest {
    private static PairStatistics solve(Macromolecule molecule, boolean inBlocks) {
        Problem usual = Problem.screened(molecule);
        Problem problem =
                inBlocks ? usual : new Problem(usual.theory(), usual.hints(), usual.validity(), any -> Blocks.NEVER);
        try (DenseAlgebra algebra = new OpenBlasAlgebra()) {
            MinimumSearch.Result found = problem.solve(
                    ForceField.of(molecule).representation(), Search.STANDARD, algebra, StoppingRule.DEFAULT, () -> {});
            assertThat(found.outcome().converged()).isTrue();
            return found.statistics();
        }
    }

    private static Named<Macromolecule> repeat(String unit, double salt) {
        return Named.of(
                unit + " at " + salt,
                Protein.of(unit.repeat(400).substring(0, 400))
                        .ionicStrength(salt)
                        .build());
    }

    static Stream<Named<Macromolecule>> coils() {
        Monomer charged = new Monomer("", 1, 0.5, 1);
        return Stream.of(
                Named.of("even chain", Polymer.on(Topology.chain(700)).build()),
                Named.of(
                        "odd chain near theta",
                        Polymer.on(Topology.chain(801)).attraction(1.5).build()),
                Named.of(
                        "star",
                        Polymer.on(Topology.star(12, 350)).attraction(0.5).build()),
                Named.of(
                        "rod",
                        Polymer.on(Topology.chain(700))
                                .monomer(charged)
                                .bjerrumLength(0.5)
                                .build()),
                repeat("MDVFMKGLSKAKEGVVAAAEKTKQGVAEAAGKTKEGVLYVGSKTKEGPDNEAYEMPSEEGYQDYEPEA", 0.15),
                repeat("EEEEKKKK", 0.05),
                repeat("E".repeat(30) + "GS".repeat(35), 0.02));
    }

    @ParameterizedTest
    @MethodSource("coils")
    void theyChangeACoilLittle(Macromolecule molecule) {
        PairStatistics exact = solve(molecule, false);

        PairStatistics found = solve(molecule, true);

        assertThat(found.hasBlocks()).isTrue();
        assertRelative("rg2", found.squaredRadiusOfGyration(), exact.squaredRadiusOfGyration(), 1e-3);
        assertRelative(
                "rg", found.meanRadiusOfGyration(molecule::mass), exact.meanRadiusOfGyration(molecule::mass), 1e-3);
        assertRelative("rh", found.hydrodynamicRadius(), exact.hydrodynamicRadius(), 1e-3);
        for (double size : new double[] {0.1, 3, 30}) {
            double q = size / Math.sqrt(exact.squaredRadiusOfGyration());
            assertRelative("P at qRg = " + size, found.formFactor(q), exact.formFactor(q), 5e-3);
        }
        Random random = new Random(1);
        for (int k = 0; k < 1000; k++) {
            int i = random.nextInt(molecule.size());
            int j = (i + 1 + random.nextInt(molecule.size() - 1)) % molecule.size();
            assertRelative(i + " to " + j, found.meanSquaredDistance(i, j), exact.meanSquaredDistance(i, j), 0.03);
        }
    }

    @Test
    void aGlobuleIsSolvedAgainMoreFinely() {
        Polymer globule = Polymer.on(Topology.chain(800)).attraction(3).build();

        assertRelative(
                "re2",
                solve(globule, true).meanSquaredDistance(0, 799),
                solve(globule, false).meanSquaredDistance(0, 799),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void conformationsHaveTheStatesDistances(int arms) {
        Topology topology = arms == 1 ? Topology.chain(700) : Topology.star(arms, 350);
        Equilibrium state = Solver.screened()
                .withoutEnergySlope()
                .solve(Polymer.on(topology).build());

        List<double[][]> frames = state.conformations(500, 1).toList();

        for (int[] pair : new int[][] {{0, 699}, {349, 350}, {10, 11}, {100, 600}}) {
            double mean = frames.stream()
                    .mapToDouble(at -> IntStream.range(0, 3)
                            .mapToDouble(axis -> Math.pow(at[pair[0]][axis] - at[pair[1]][axis], 2))
                            .sum())
                    .average()
                    .orElseThrow();
            // Four standard errors.
            assertRelative(
                    Arrays.toString(pair),
                    mean,
                    state.meanSquaredDistance(pair[0], pair[1]),
                    4 * Math.sqrt(2.0 / 3 / 500));
        }
    }
}
