package org.gscsweep.lab.calibration;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.Set;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.Warning;
import org.gscsweep.lab.fit.Measured;

/**
 * A theory against Monte Carlo for one polymer: in per cent, but in kT a monomer for the energy, and as a difference for the exponent.
 *
 * @param formFactor the larger in size of those at about qRg = 2 and 3
 * @param claim the theory's own error
 */
public record Deviation(
        double size,
        double endToEnd,
        double hydrodynamicRadius,
        double formFactor,
        double energy,
        OptionalDouble meanRadius,
        OptionalDouble apparentExponent,
        Set<Warning> warnings,
        OptionalDouble claim) {
    public static Deviation of(Solver solver, Measured truth) {
        Equilibrium state = solver.withoutEnergySlope().solve(truth.polymer());
        if (!state.converged()) {
            throw new ArithmeticException("a polymer of the data did not converge");
        }
        return new Deviation(
                percent(state.squaredRadiusOfGyration(), truth.size()),
                percent(state.squaredEndToEndDistance(), truth.endToEnd()),
                percent(state.hydrodynamicRadius(), truth.hydrodynamicRadius()),
                truth.formFactor().entrySet().stream()
                        .map(at -> percent(state.formFactor(at.getKey()), at.getValue()))
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow(),
                (state.energy() - truth.energy()) / truth.polymer().size(),
                truth.meanRadius().stream()
                        .map(radius -> percent(state.radiusOfGyration(), radius))
                        .findFirst(),
                truth.apparentExponent().stream()
                        .map(exponent -> state.apparentExponent().orElseThrow() - exponent)
                        .findFirst(),
                state.warnings(),
                state.theoryError().stream().map(error -> 100 * error).findFirst());
    }

    private static double percent(double theory, double truth) {
        return 100 * (theory / truth - 1);
    }
}
