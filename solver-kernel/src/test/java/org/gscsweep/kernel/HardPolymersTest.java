package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Alternating copolymers, micelles, polyelectrolytes, dense stars and blocks of charge, against Monte Carlo. */
class HardPolymersTest {
    static List<ReferenceRow> sampled() {
        return ReferenceRow.read("hard.csv");
    }

    @ParameterizedTest
    @MethodSource("sampled")
    void theScreenedTheoryIsAsCloseAsItClaims(ReferenceRow row) {
        Equilibrium state = Solver.screened().withoutEnergySlope().solve(row.molecule());
        double deviation = Math.abs(Math.log(state.squaredRadiusOfGyration() / row.number("rg2")));
        double noise = row.number("rg2_error") / row.number("rg2");

        assertThat(deviation)
                .isLessThan(3 * Math.hypot(state.theoryError().orElseThrow(), noise))
                .isLessThan(row.number("tolerance", 0.2));
    }
}
