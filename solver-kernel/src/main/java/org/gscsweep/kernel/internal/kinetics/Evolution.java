package org.gscsweep.kernel.internal.kinetics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gscsweep.kernel.internal.algebra.Vectors;
import org.gscsweep.kernel.internal.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.gaussian.PairLayout;

/** Carries a state through time: by Runge-Kutta while it changes quickly, and by Chebyshev steps once it is stiff. */
public final class Evolution {
    // In units of the fastest relaxation time: where a Chebyshev step begins to pay, and a stretch of Runge-Kutta.
    private static final double BREAK_EVEN = 70;
    private static final double STRETCH = 300;
    private static final double STATIONARY = 1e-8;
    private static final int POWER_ITERATIONS = 12;
    private static final double RATE_MARGIN = 1.25;
    private static final double PROBE = 1e-6;

    private final KineticEquation equation;
    private final RungeKutta rungeKutta;
    private final ChebyshevStep chebyshev;
    private final double[] variances;
    private final double[] rate;
    private final double[] fastestMode;
    private final double stationaryResidual;
    private double time;
    private double stiffStep;

    public Evolution(FreeEnergy freeEnergy, PairLayout.PairFunction meanSquaredDistance, double hydrodynamicRadius) {
        PairLayout layout = freeEnergy.state().layout();
        variances = new double[layout.pairs()];
        layout.tabulate((i, j) -> meanSquaredDistance.of(i, j) / 3, variances);
        rate = new double[variances.length];
        fastestMode = new SplittableRandom(1).doubles(variances.length, -1, 1).toArray();
        equation = new KineticEquation(freeEnergy, hydrodynamicRadius);
        rungeKutta = new RungeKutta(equation, variances.length);
        chebyshev = new ChebyshevStep(equation, variances.length);
        stationaryResidual = STATIONARY * Math.sqrt(layout.monomers());
    }

    /** Leaves the free energy evaluated at that time. A state that has come to rest stays as it is. */
    public void advanceTo(double end) {
        for (evaluate(); time < end && equation.residual() > stationaryResidual; evaluate()) {
            double fastest = fastestRate();
            double left = end - time;
            double step = Math.min(Math.min(left, stiffStep), 0.9 * Math.pow(ChebyshevStep.MOST_STAGES, 2) / fastest);
            if (step * fastest >= BREAK_EVEN) {
                double error = chebyshev.attempt(variances, step, fastest);
                if (error <= 1) {
                    time = step == left ? end : time + step;
                }
                if (step < left || !(error <= 1)) {
                    stiffStep = step * (error < 1e3 ? Math.min(3, 0.85 * Math.pow(error, -0.2)) : 0.2);
                }
            } else {
                step = Math.min(left, STRETCH / fastest);
                rungeKutta.advance(variances, time, step);
                time = step == left ? end : time + step;
                stiffStep = stiffStep == 0 ? step / 10 : Math.min(1.2 * stiffStep, time);
            }
        }
    }

    private void evaluate() {
        equation.beginStep();
        if (equation.rate(variances, rate) != KineticEquation.Domain.INSIDE) {
            throw equation.breakdown(time);
        }
    }

    /** The Jacobian's spectral radius, by power iteration on differences, continuing from the last estimate. */
    private double fastestRate() {
        double[] moved = new double[variances.length];
        double[] movedRate = new double[variances.length];
        double probe = PROBE * Arrays.stream(variances).min().orElseThrow();
        double estimate = 0;
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            Vectors.scale(probe / Vectors.norm(fastestMode), fastestMode, moved);
            Vectors.addScaled(1, variances, moved);
            if (equation.rate(moved, movedRate) != KineticEquation.Domain.INSIDE) {
                throw equation.breakdown(time);
            }
            Vectors.scale(-1, rate, fastestMode);
            Vectors.addScaled(1, movedRate, fastestMode);
            estimate = Vectors.norm(fastestMode) / probe;
        }
        return RATE_MARGIN * estimate;
    }
}
