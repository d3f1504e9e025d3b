package org.gscsweep.driver.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;

/** Solves the points that an analysis compares with and a directory lacks, for as long as that is quick. */
final class References {
    /** Budgets, in estimated seconds so that the outcome does not depend on the machine. */
    static final double PATIENTLY = 30;

    enum Missing {
        TOO_SLOW,
        NOT_CONVERGED,
        OTHER_CALIBRATION,
        OTHER_METHOD
    }

    private double secondsLeft;

    References(double seconds) {
        secondsLeft = seconds;
    }

    /** Gives what one of two functions makes of the outcome. */
    <T> T solve(
            Point point, Map<Table, RowSink> outputs, Function<PointResult, T> ifSolved, Function<Missing, T> ifNot) {
        double cost = CostModel.seconds(point) * (1 + outputs.size());
        if (isOfAnotherCalibration(point)) {
            return ifNot.apply(Missing.OTHER_CALIBRATION);
        }
        if (!canAfford(cost) || Methods.sizeLimit(point.template()).isExceeded()) {
            return ifNot.apply(Missing.TOO_SLOW);
        }
        secondsLeft -= cost;
        PointResult result = new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null), null, () -> false)
                .solve(point, outputs);
        return result.status() == Status.CONVERGED ? ifSolved.apply(result) : ifNot.apply(Missing.NOT_CONVERGED);
    }

    boolean canAfford(double seconds) {
        return seconds <= secondsLeft;
    }

    /** Older constants and weights are not in this release. */
    static boolean isOfAnotherCalibration(Point point) {
        return point.column(Parameter.CALIBRATION) instanceof String name
                && !Methods.calibration(
                                Methods.of(point.template()), point.template().model())
                        .equals(Optional.of(name));
    }

    static Sample sample(PointResult result, Measure measure) {
        double value = result.number(measure);
        return new Sample(
                0,
                value,
                measure.error().map(result::number).orElse(Double.NaN),
                value * measure.shareOfTheoryError() * result.number(Measure.THEORY_ERROR));
    }
}
