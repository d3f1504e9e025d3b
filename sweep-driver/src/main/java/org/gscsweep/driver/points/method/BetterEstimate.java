package org.gscsweep.driver.points.method;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.WarningColumn;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Warning;
import org.hipparchus.util.FastMath;

/** The row of {@code auto} once it has sampled. Where the sampler stopped short, that is whichever value is the nearer, with its true error. */
final class BetterEstimate {
    // The two disagree if they are this many standard errors apart.
    private static final double DISAGREEMENT = 2;

    private BetterEstimate() {}

    /** A run that has used up its budget gives a converged row, with a warning. One that has timed out can still be continued. */
    static Solution of(Ensemble run, Optional<Approximation> fallback, Point point, Request request) {
        Optional<Approximation> better = fallback.filter(found -> !run.converged() && !isBeatenBy(run, found));
        boolean hasItAll = run.isConfirmed()
                && (point.column(Parameter.PARTNER) == null
                        || run.secondVirial().isPresent());
        boolean stands = run.converged() || (run.isOverBudget() && (fallback.isPresent() || hasItAll));
        Solution chosen = better.map(Approximation::solution).orElseGet(() -> new Solution(run, Optional.empty()));
        Map<Measure, Object> row = better.isPresent() ? rowOf(better.get(), run) : rowOf(chosen, fallback, point);
        if (stands && !run.converged()) {
            row.put(Measure.WARNING, overBudget(chosen));
        }
        // Without a fallback, the row has already had the whole budget, so its tables can get no better run. A pair's
        // is too rough for them.
        Optional<Ensemble> forTables = Optional.of(run)
                .filter(any -> !point.template().hasPartner() && (run.converged() || fallback.isEmpty()));
        return new Choice(
                        chosen,
                        row,
                        stands ? Optional.empty() : Optional.of(run.shortfall()),
                        forTables,
                        point,
                        request)
                .withAnyPartner(better.flatMap(Approximation::pair), request);
    }

    /** Its warnings, and that one. */
    static String overBudget(Solution solution) {
        Set<Warning> warnings = EnumSet.of(Warning.OVER_BUDGET);
        warnings.addAll(solution.warnings());
        return WarningColumn.text(warnings).orElseThrow();
    }

    private static Map<Measure, Object> rowOf(Solution sampled, Optional<Approximation> fallback, Point point) {
        Map<Measure, Object> row = new EnumMap<>(Measure.class);
        sampled.measure(point, row);
        row.put(Measure.SOLVED_BY, MonteCarloMethod.NAME);
        fallback.filter(Approximation::isSure).ifPresent(found -> {
            row.put(Measure.THEORY_RG2, found.number(Measure.RG2));
            row.put(Measure.THEORY_RG, found.number(Measure.RG));
        });
        return row;
    }

    private static Map<Measure, Object> rowOf(Approximation found, Ensemble run) {
        Map<Measure, Object> row = new EnumMap<>(found.row());
        if (run.hasSettled() && found.pair().isEmpty()) {
            // The part of the gap that the run's noise cannot explain is the approximation's.
            double shown = Math.sqrt(Math.max(0, Math.pow(gap(run, found), 2) - Math.pow(noise(run, found), 2)));
            row.put(Measure.THEORY_ERROR, Math.max(found.number(Measure.THEORY_ERROR), shown));
        }
        return row;
    }

    /** A run that may be trapped counts only where the approximation bears it out. */
    private static boolean isBeatenBy(Ensemble run, Approximation found) {
        if (!run.hasSettled() || (found.pair().isPresent() && run.secondVirial().isEmpty())) {
            return false;
        }
        boolean agree = gap(run, found) < DISAGREEMENT * Math.hypot(found.claim(), noise(run, found));
        return agree ? noise(run, found) < found.claim() : run.isConfirmed();
    }

    /** In ln R_g², or for a pair in asinh(B₂/R_g³), as is the next. */
    private static double gap(Ensemble run, Approximation found) {
        double volume = Math.pow(found.number(Measure.RG2), 1.5);
        return Math.abs(run.secondVirial()
                .map(sampled -> FastMath.asinh(found.number(Measure.SECOND_VIRIAL) / volume)
                        - FastMath.asinh(sampled.value() / volume))
                .orElseGet(() -> Math.log(found.number(Measure.RG2) / run.squaredRadiusOfGyration())));
    }

    private static double noise(Ensemble run, Approximation found) {
        return run.secondVirial()
                .map(sampled -> sampled.error() / Math.hypot(sampled.value(), Math.pow(found.number(Measure.RG2), 1.5)))
                .orElseGet(() -> run.squaredRadiusOfGyrationError() / run.squaredRadiusOfGyration());
    }
}
