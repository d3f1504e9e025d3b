package org.gscsweep.driver.points.method;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.WarningColumn;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.Warning;

/** The row of {@code auto} when the theory is not good enough and the sampler has stopped short: whichever is the nearer, with its true error. */
final class BetterEstimate extends Solution {
    // The two disagree if they are this many standard errors apart.
    private static final double DISAGREEMENT = 2;

    private final Ensemble run;

    private BetterEstimate(Observables better, Ensemble run, boolean stands) {
        super(better, stands ? Optional.empty() : Optional.of(run.shortfall()));
        this.run = run;
    }

    /** A run that has used up its budget gives a converged row, with a warning. One that has timed out can still be continued. */
    static Solution of(Ensemble run, Optional<Equilibrium> theory, Point point) {
        Optional<Equilibrium> better = theory.filter(state -> !isBeatenBy(run, state));
        boolean hasItAll = run.isConfirmed()
                && (point.column(Parameter.PARTNER) == null
                        || run.secondVirial().isPresent());
        return new BetterEstimate(
                better.isPresent() ? better.get() : run, run, run.isOverBudget() && (theory.isPresent() || hasItAll));
    }

    /** A run that may be trapped counts only where the theory bears it out. */
    private static boolean isBeatenBy(Ensemble run, Equilibrium state) {
        double claim = state.theoryError().orElseThrow();
        boolean agree = gap(run, state) < DISAGREEMENT * Math.hypot(claim, noise(run));
        return run.hasSettled() && (agree ? noise(run) < claim : run.isConfirmed());
    }

    private static double gap(Ensemble run, Observables state) {
        return Math.abs(Math.log(state.squaredRadiusOfGyration() / run.squaredRadiusOfGyration()));
    }

    private static double noise(Ensemble run) {
        return run.squaredRadiusOfGyrationError() / run.squaredRadiusOfGyration();
    }

    @Override
    public void measure(Point point, Map<Measure, Object> measures) {
        super.measure(point, measures);
        if (observables() instanceof Equilibrium state && run.hasSettled()) {
            // The part of the gap that the run's noise cannot explain is the theory's.
            double shown = Math.sqrt(Math.max(0, Math.pow(gap(run, state), 2) - Math.pow(noise(run), 2)));
            measures.put(Measure.THEORY_ERROR, Math.max(state.theoryError().orElseThrow(), shown));
        }
        if (converged()) {
            Set<Warning> warnings = EnumSet.of(Warning.OVER_BUDGET);
            warnings.addAll(observables().warnings());
            measures.put(Measure.WARNING, WarningColumn.text(warnings).orElseThrow());
        }
    }
}
