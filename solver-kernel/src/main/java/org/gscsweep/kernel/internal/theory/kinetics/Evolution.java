package org.gscsweep.kernel.internal.theory.kinetics;

import java.util.Optional;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;

/**
 * Carries a state through time by Gear's backward differentiation formulas, of order up to 5. The equation is a gradient
 * flow, whose rates are real, so they are stable at any step. Steps take no notice of the times that are asked for.
 */
public final class Evolution {
    // Of one step, as the root mean square over the pairs of the relative error.
    private static final double TOLERANCE = 2e-9;
    private static final double SHARE_FOR_THE_ITERATION = 0.3;
    private static final double SAFETY = 0.85;
    private static final double MOST_GROWTH = 5;
    private static final double SHORTEST_SHARE = 1e-12;
    private static final double STATIONARY = 1e-8;

    private final KineticEquation equation;
    private final ImplicitStep implicit;
    private final BackwardDifferences past;
    private final double[] variances;
    private final double[] work;
    private final double stationaryResidual;
    private final double firstStep;
    private double time;
    private double step;
    private int equalSteps;
    private boolean atRest;

    public Evolution(FreeEnergy freeEnergy, PairLayout.PairFunction meanSquaredDistance, double hydrodynamicRadius) {
        PairLayout layout = freeEnergy.state().layout();
        variances = new double[layout.pairs()];
        layout.tabulate((i, j) -> meanSquaredDistance.of(i, j) / 3, variances);
        work = new double[variances.length];
        equation = new KineticEquation(freeEnergy, hydrodynamicRadius);
        implicit = new ImplicitStep(equation, variances.length);
        stationaryResidual = STATIONARY * Math.sqrt(layout.monomers());
        evaluate();
        atRest = equation.residual() <= stationaryResidual;
        firstStep = step = Math.sqrt(TOLERANCE) / Math.max(1, 100 * relativeSize(work));
        Vectors.scale(step, work, work);
        past = new BackwardDifferences(variances, work);
    }

    /** Leaves the free energy evaluated at that time. A state that has come to rest stays as it is. */
    public void advanceTo(double end) {
        while (time < end && !atRest) {
            if (equalSteps > past.order()) {
                chooseOrderAndStep();
            }
            takeStep();
        }
        past.interpolate(Math.min(0, (end - time) / step), variances);
        evaluate();
    }

    private void takeStep() {
        equation.beginStep();
        while (step > SHORTEST_SHARE * Math.max(time, firstStep)) {
            double gain = BackwardDifferences.harmonicNumber(past.order());
            past.interpolate(1, variances);
            past.nextSlope(work);
            Vectors.scale(1 / gain, work, work);
            Optional<double[]> correction =
                    implicit.solve(variances, step / gain, work, SHARE_FOR_THE_ITERATION * TOLERANCE);
            double growth = correction.map(found -> growth(past.order(), found)).orElse(0.0);
            if (growth >= SAFETY) {
                past.append(correction.orElseThrow());
                time += step;
                equalSteps++;
                atRest = equation.residual() <= stationaryResidual;
                return;
            }
            change(past.order(), growth > 0.25 ? growth : 0.25);
        }
        throw equation.breakdown(time);
    }

    private void chooseOrderAndStep() {
        int best = past.order();
        double most = 0;
        for (int order = Math.max(1, past.order() - 1);
                order <= Math.min(BackwardDifferences.HIGHEST_ORDER, past.order() + 1);
                order++) {
            double growth = growth(order, past.difference(order + 1));
            if (growth > most) {
                most = growth;
                best = order;
            }
        }
        change(best, Math.min(MOST_GROWTH, most));
    }

    /** The factor by which a step of this order could safely be longer, from the next difference. */
    private double growth(int order, double[] nextDifference) {
        return SAFETY * Math.pow(relativeSize(nextDifference) / (order + 1) / TOLERANCE, -1.0 / (order + 1));
    }

    private void change(int order, double factor) {
        past.resample(order, factor);
        step *= factor;
        equalSteps = 0;
    }

    private double relativeSize(double[] change) {
        double sum = 0;
        for (int i = 0; i < change.length; i++) {
            double relative = change[i] / variances[i];
            sum += relative * relative;
        }
        return Math.sqrt(sum / change.length);
    }

    private void evaluate() {
        if (equation.rate(variances, work) != KineticEquation.Domain.INSIDE) {
            throw equation.breakdown(time);
        }
    }
}
