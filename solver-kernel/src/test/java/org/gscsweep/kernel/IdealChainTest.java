package org.gscsweep.kernel;

import static org.gscsweep.kernel.Closeness.assertRelative;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With no attraction and a = 0 every quantity has a closed form. */
class IdealChainTest {
    private static final double KAPPA = 0.7;
    private static final double TOLERANCE = 1e-9;

    private static Equilibrium ideal(Topology topology, double stiffness) {
        Equilibrium result = Solver.standard()
                .withTolerance(1e-10)
                .solve(Polymer.on(topology)
                        .packingFactor(0)
                        .springConstant(KAPPA)
                        .stiffness(stiffness)
                        .build());
        assertRelative("equipartition", result.energy(), 1.5 * (topology.size() - 1), TOLERANCE);
        return result;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 13, 207})
    void openChain(int n) {
        Equilibrium result = ideal(Topology.chain(n), 0);

        assertRelative("rg2", result.squaredRadiusOfGyration(), (n * n - 1) / (2 * KAPPA * n), TOLERANCE);
        assertRelative("re2", result.squaredEndToEndDistance(), 3 * (n - 1) / KAPPA, TOLERANCE);
        // A tree's Laplacian has non-zero eigenvalues whose product is n.
        assertRelative("entropy", result.entropy(), -1.5 * (Math.log(n) + (n - 1) * Math.log(KAPPA)), TOLERANCE);
        double inverseDistances = 0;
        for (int k = 1; k < n; k++) {
            inverseDistances += 2 * (n - k) * Math.sqrt(2 * KAPPA / (Math.PI * k));
        }
        assertRelative("rh", result.hydrodynamicRadius(), n * n / inverseDistances, TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"3,0", "4,2", "5,2", "64,0", "211,0", "1009,7", "30030,50"})
    void ring(int n, double stiffness) {
        Equilibrium result = ideal(Topology.ring(n), stiffness);

        double trace = 0;
        double logDeterminant = 0;
        for (int q = 1; q < n; q++) {
            double s = 4 * Math.pow(Math.sin(Math.PI * Math.min(q, n - q) / n), 2);
            trace += 1 / (KAPPA * s + stiffness * s * s);
            logDeterminant -= Math.log(KAPPA * s + stiffness * s * s);
        }
        assertRelative("rg2", result.squaredRadiusOfGyration(), 3 * trace / n, TOLERANCE);
        assertRelative("entropy", result.entropy(), 1.5 * logDeterminant, TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"1,5", "2,1", "3,1", "5,13", "1000,20"})
    void star(int f, int m) {
        Equilibrium result = ideal(Topology.star(f, m), 0);

        // Kramers: each bond adds the product of the masses on its two sides.
        double n = f * m + 1;
        double products = 0;
        for (int outside = 1; outside <= m; outside++) {
            products += f * outside * (n - outside);
        }
        assertRelative("rg2", result.squaredRadiusOfGyration(), 3 * products / (KAPPA * n * n), TOLERANCE);
        assertRelative("core to tip", result.squaredEndToEndDistance(), 3 * m / KAPPA, TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void anyGraph(int seed) {
        Topology graph = Graphs.random(6 + 7 * seed, seed, seed);
        int n = graph.size();
        // Adding a matrix of 1/n gives the uniform mode the eigenvalue 1, and leaves the others.
        DMatrixRMaj springs = new DMatrixRMaj(n, n);
        springs.fill(1.0 / n);
        for (int i = 0; i < n; i++) {
            double[] bend = new double[n];
            bend[i] = -2;
            for (int k = 0; k < graph.degree(i); k++) {
                springs.add(i, i, KAPPA);
                springs.add(i, graph.neighbour(i, k), -KAPPA);
                bend[graph.neighbour(i, k)] = 1;
            }
            if (graph.degree(i) == 2) {
                CommonOps_DDRM.multAddTransB(3, new DMatrixRMaj(bend), new DMatrixRMaj(bend), springs);
            }
        }

        Equilibrium result = ideal(graph, 3);

        assertRelative("entropy", result.entropy(), -1.5 * Math.log(CommonOps_DDRM.det(springs)), TOLERANCE);
        CommonOps_DDRM.invert(springs);
        assertRelative("rg2", result.squaredRadiusOfGyration(), 3 * (CommonOps_DDRM.trace(springs) - 1) / n, TOLERANCE);
    }

    @Test
    void eachBondMayHaveItsOwnSpring() {
        Polymer polymer = Polymer.on(Topology.chain(4))
                .packingFactor(0)
                .springConstants(new double[] {1, 2, 4})
                .build();

        Equilibrium result = Solver.standard().solve(polymer);

        assertRelative("middle bond", result.meanSquaredDistance(1, 2), 1.5, TOLERANCE);
        assertRelative("re2", result.squaredEndToEndDistance(), 3 * 1.75, TOLERANCE);
    }

    @Test
    void eachJointMayHaveItsOwnStiffness() {
        Polymer polymer = Polymer.on(Topology.chain(4))
                .packingFactor(0)
                .stiffnesses(new double[] {9, 2, 0, 9})
                .build();

        Equilibrium result = Solver.standard().solve(polymer);

        // The two bonds at the stiff joint have a sum of variance 2/κ and a difference of variance 2/(κ + 2λ).
        assertRelative("first bond", result.meanSquaredDistance(0, 1), 3 * (2 + 2 / 5.0) / 4, TOLERANCE);
        assertRelative("free bond", result.meanSquaredDistance(2, 3), 3, TOLERANCE);
    }
}
