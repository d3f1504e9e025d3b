package org.gscsweep.lab.fit;

import java.util.List;
import java.util.Map;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.internal.theory.validity.Descriptors;
import org.gscsweep.kernel.internal.theory.validity.Residual;

/** What the theory's error is learnt from. */
public final class Residuals {
    // Beyond this the first order fails: such a polymer alone decides a constant.
    private static final double MOST_LEVERAGE = 0.5;

    private Residuals() {}

    /** Of the shipped constants, each as if its polymer had been left out of their fit. */
    public static List<Residual> of(List<Measured> data, Calibration shipped) {
        Map<Measured, Double> leverages = new Fit(data, shipped).leverages(shipped);
        return data.stream()
                .parallel()
                .map(row -> of(row, leverages.getOrDefault(row, 0.0)))
                .toList();
    }

    public static Residual of(Measured row, double leverage) {
        ForceField forceField = ForceField.of(row.polymer());
        try (DenseAlgebra algebra = Fit.openAlgebra()) {
            MinimumSearch.Result found = Problem.screened(row.polymer())
                    .solve(forceField.representation(), Search.STANDARD, algebra, StoppingRule.DEFAULT, () -> {});
            return new Residual(
                    Descriptors.of(forceField, found),
                    Math.log(found.statistics().squaredRadiusOfGyration() / row.size())
                            / (1 - Math.min(MOST_LEVERAGE, leverage)),
                    row.sizeError() / row.size());
        }
    }
}
