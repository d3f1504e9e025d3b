package org.gscsweep.driver.points.method;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.kernel.PairPrediction;
import org.gscsweep.kernel.Warning;

/** What {@link LearntMethod} made of a point, as the row by which {@code auto} judges it. */
record Approximation(Solution solution, Map<Measure, Object> row) {
    // Of the accuracy. An efficiency lies between 0 and 1, so its error is not a relative one.
    private static final double FOR_AN_EFFICIENCY = 0.4;

    /** An accuracy of this or more takes any error. */
    static final double ANY_ERROR = 0.5;

    static Approximation of(Solution solution, Point point) {
        Map<Measure, Object> row = new EnumMap<>(Measure.class);
        solution.measure(point, row);
        row.put(Measure.SOLVED_BY, solution instanceof LearntSolution ? LearntMethod.NAME : ScreenedMethod.NAME);
        return new Approximation(solution, row);
    }

    /** The same, with the warning that sampling could do no better. */
    Approximation overBudget() {
        Map<Measure, Object> warned = new EnumMap<>(row);
        warned.put(Measure.WARNING, BetterEstimate.overBudget(solution));
        return new Approximation(solution, warned);
    }

    double number(Measure measure) {
        return row.get(measure) instanceof Double value ? value : Double.NaN;
    }

    /** Whether it converged, with no doubt that the theory's minimum is the lowest. */
    boolean isSure() {
        return solution.converged() && !solution.warnings().contains(Warning.DOUBTFUL_SEARCH);
    }

    Optional<PairPrediction> pair() {
        return solution instanceof LearntSolution learnt ? learnt.pair() : Optional.empty();
    }

    /** The error that an accuracy is compared with. */
    double claim() {
        return pair().map(PairPrediction::error).orElseGet(() -> number(Measure.THEORY_ERROR));
    }

    boolean isWithin(double accuracy) {
        return accuracy >= ANY_ERROR
                ? solution.converged()
                : isSure()
                        && claim() <= accuracy
                        && (!row.containsKey(Measure.FRET_EFFICIENCY)
                                || number(Measure.FRET_EFFICIENCY_ERROR) <= FOR_AN_EFFICIENCY * accuracy);
    }
}
