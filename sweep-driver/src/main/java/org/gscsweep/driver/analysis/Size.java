package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.table.Measure;

/**
 * One system's size as {@code auto} or any other method left it, with what it takes to get that size by another method.
 *
 * @param stored pooled over the seeds
 * @param ofTheory the value that a sampled row of {@code auto} keeps from the theory; NaN if there is none
 * @param accuracy NaN unless the method is {@code auto}
 * @param point empty if its row does not hold enough to solve it again
 */
record Size(
        Measure measure,
        Pool stored,
        Method solver,
        double ofTheory,
        double accuracy,
        Supplier<Optional<Point>> point) {
    /** Over a group, against a function of the position in the group. Points that lack x or y are left out. */
    static List<Size> along(PointGroup group, IntToDoubleFunction abscissa, Measure measure) {
        ConvergedPoints results = group.results();
        return Pool.along(group, abscissa, measure).stream()
                .map(pool -> pool.isOfSeveralTrees()
                        ? ofTrees(pool, results, measure)
                        : new Size(
                                measure,
                                pool,
                                results.solver(pool.row()),
                                results.number(measure.ofTheory().orElseThrow(), pool.row()),
                                results.number(Parameter.ACCURACY, pool.row()),
                                () -> results.point(pool.row())))
                .toList();
    }

    /** No one tree can stand for their mean. Their scatter is far more than any two methods of {@code auto} differ by, so it counts as learnt. */
    private static Size ofTrees(Pool pool, ConvergedPoints results, Measure measure) {
        Method method = results.method(pool.row());
        return new Size(
                measure,
                pool,
                method.equals(Methods.AUTO) ? Methods.LEARNT : method,
                Double.NaN,
                results.number(Parameter.ACCURACY, pool.row()),
                Optional::empty);
    }

    /** Of runs that differ at most in their seed or realisation. */
    static Size of(PointGroup runs, Measure measure) {
        return along(runs, k -> 0, measure).get(0);
    }

    static Size of(Point point, PointResult result, Measure measure) {
        return new Size(
                measure,
                Pool.of(List.of(References.sample(result, measure))),
                Methods.solverOf(point.column(Parameter.METHOD), result.measure(Measure.SOLVED_BY)),
                result.number(measure.ofTheory().orElseThrow()),
                point.number(Parameter.ACCURACY),
                () -> Optional.of(point));
    }

    Sample value() {
        return stored.mean();
    }

    boolean isSampled() {
        return solver.isSampled();
    }

    /** How far another value is from the stored one, in units of the accuracy that was asked for. */
    double missBy(Sample other) {
        return Math.abs(Math.log(other.y() / value().y())) / (measure.shareOfTheoryError() * accuracy);
    }
}
