package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gscsweep.driver.points.table.Measure;

/**
 * A value y at x.
 *
 * @param error the standard error of y; NaN for a value that is not statistical, as in the columns of the results
 * @param systematic a theory's expected error in y, which its neighbours largely share; NaN for any other value
 */
public record Sample(double x, double y, double error, double systematic, boolean isWarned) {
    public Sample(double x, double y, double error, double systematic) {
        this(x, y, error, systematic, false);
    }

    public Sample(double x, double y, double error) {
        this(x, y, error, Double.NaN);
    }

    public Sample(double x, double y) {
        this(x, y, Double.NaN);
    }

    public boolean isStatistical() {
        return error > 0;
    }

    /** A measure over a group, against a function of the position in the group. Points at one x are pooled, and those that lack x or y are left out. */
    public static List<Sample> of(PointGroup group, IntToDoubleFunction abscissa, Measure measure) {
        return Pool.along(group, abscissa, measure).stream().map(Pool::mean).toList();
    }

    /** Independent runs at one x, as one. */
    public static Sample pooled(List<Sample> runs) {
        return Pool.of(runs).mean();
    }

    /** Different molecules at one x, which count alike. The error follows from their scatter, which holds any noise of theirs too. */
    public static Sample ofTrees(List<Sample> trees) {
        if (trees.size() == 1) {
            return trees.get(0);
        }
        double mean = trees.stream().mapToDouble(Sample::y).average().orElseThrow();
        double squares = trees.stream()
                .mapToDouble(tree -> (tree.y - mean) * (tree.y - mean))
                .sum();
        return new Sample(
                trees.get(0).x,
                mean,
                Math.sqrt(squares / trees.size() / (trees.size() - 1)),
                trees.stream()
                        .mapToDouble(Sample::systematic)
                        .filter(error -> error > 0)
                        .average()
                        .orElse(Double.NaN),
                trees.stream().anyMatch(Sample::isWarned));
    }

    public double weight() {
        return isStatistical() ? 1 / (error * error) : 1;
    }

    Sample logarithms() {
        return new Sample(Math.log(x), Math.log(y), error / y, systematic / y);
    }

    /** With the theory's error in place of the statistical one that it lacks. */
    public Sample withEitherError() {
        return isStatistical() ? this : new Sample(x, y, systematic, systematic);
    }
}
