package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceEquilibriaTest {
    static Stream<ReferenceRow> rows() {
        return ReferenceRow.read("equilibria.csv").stream();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void matchesTheIndependentSolver(ReferenceRow row) {
        Equilibrium result = Solver.standard().solve(row.polymer());

        assertThat(result.converged()).isTrue();
        assertThat(result.residual()).isLessThanOrEqualTo(1e-8);
        assertRelative("energy", result.energy(), row.number("energy"), 1e-7);
        assertRelative("rg2", result.squaredRadiusOfGyration(), row.number("rg2"), 1e-7);
        assertRelative("free energy", result.freeEnergy(), row.number("free_energy"), 1e-7);
        assertRelative("eta_max", result.largestPackingFraction(), row.number("eta_max"), 1e-7);
        if (row.has("de_du0")) {
            assertRelative("de_du0", result.energySlope().orElseThrow(), row.number("de_du0"), 1e-7);
        }
    }
}
