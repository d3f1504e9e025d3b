package org.gscsweep.driver.analysis;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Searches in one variable. */
public final class Brent {
    private static final int EVALUATIONS = 500;

    private Brent() {}

    static double minimum(UnivariateFunction function, double low, double high) {
        return minimum(function, low, high, 1e-10);
    }

    public static double minimum(UnivariateFunction function, double low, double high, double tolerance) {
        return new BrentOptimizer(1e-9, tolerance)
                .optimize(
                        new MaxEval(EVALUATIONS),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high))
                .getPoint();
    }

    /** Empty unless the function changes sign between the ends. */
    static OptionalDouble root(UnivariateFunction function, double low, double high) {
        return root(function, low, high, 1e-12);
    }

    public static OptionalDouble root(UnivariateFunction function, double low, double high, double tolerance) {
        return function.value(low) * function.value(high) <= 0
                ? OptionalDouble.of(new BrentSolver(tolerance).solve(EVALUATIONS, function, low, high))
                : OptionalDouble.empty();
    }
}
