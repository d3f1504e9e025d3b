package org.gscsweep.kernel.internal.theory.kinetics;

import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/** The paper's integrator: adaptive fifth-order Runge-Kutta, here Dormand and Prince's pair from Hipparchus. */
public final class RungeKutta implements OrdinaryDifferentialEquation {
    private static final double TOLERANCE = 1e-10;
    private static final double SHORTEST_SHARE = 1e-12;
    // A trial stage outside the domain gets a rate so wild that the step is rejected.
    private static final double REJECT = 1e30;

    private final KineticEquation equation;
    private final int dimension;

    public RungeKutta(KineticEquation equation, int dimension) {
        this.equation = equation;
        this.dimension = dimension;
    }

    /** Advances the variances in place. The equation does not depend on time, which only names a failure. */
    public void advance(double[] variances, double time, double duration) {
        try {
            double[] end = new DormandPrince54Integrator(SHORTEST_SHARE * duration, duration, 0, TOLERANCE)
                    .integrate(this, new ODEState(0, variances), duration)
                    .getPrimaryState();
            System.arraycopy(end, 0, variances, 0, dimension);
        } catch (MathRuntimeException e) {
            ArithmeticException breakdown = equation.breakdown(time);
            breakdown.addSuppressed(e);
            throw breakdown;
        }
    }

    @Override
    public int getDimension() {
        return dimension;
    }

    @Override
    public double[] computeDerivatives(double time, double[] variances) {
        double[] rate = new double[dimension];
        if (equation.rate(variances, rate) != KineticEquation.Domain.INSIDE) {
            Arrays.fill(rate, -REJECT);
        }
        return rate;
    }
}
