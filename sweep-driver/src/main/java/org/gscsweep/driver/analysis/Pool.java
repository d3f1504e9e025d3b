package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.hipparchus.special.Gamma;

/**
 * Independent runs of one system, averaged by inverse variance. A χ² test checks that they agree: a run that never
 * left one state reports too small an error.
 *
 * @param agreement the chance of a scatter at least this large, if the runs' errors are right
 * @param row the row, among the results, of one of the runs
 */
record Pool(Sample mean, double agreement, int row, boolean isOfSeveralTrees) {
    private static final int NO_ROW = -1;

    private static final double WIDEN_BELOW = 0.05;
    private static final double WARN_BELOW = 0.003;

    static Pool of(List<Sample> runs) {
        return of(runs, NO_ROW);
    }

    /** Where the scatter is unlikely, the mean's error follows from it and not from the runs' own errors. */
    private static Pool of(List<Sample> runs, int row) {
        if (runs.size() == 1) {
            return new Pool(runs.get(0), 1, row, false);
        }
        double weight = runs.stream().mapToDouble(Sample::weight).sum();
        double mean = runs.stream().mapToDouble(run -> run.weight() * run.y()).sum() / weight;
        double chiSquared = runs.stream()
                .mapToDouble(run -> run.weight() * (run.y() - mean) * (run.y() - mean))
                .sum();
        int freedom = runs.size() - 1;
        double agreement = Gamma.regularizedGammaQ(freedom / 2.0, chiSquared / 2);
        double variance = (agreement < WIDEN_BELOW ? chiSquared / freedom : 1) / weight;
        return new Pool(
                new Sample(
                        runs.get(0).x(),
                        mean,
                        Math.sqrt(variance),
                        Double.NaN,
                        runs.stream().anyMatch(Sample::isWarned)),
                agreement,
                row,
                false);
    }

    /** A measure over a group, against a function of the position in the group. Points that lack x or y are left out. */
    static List<Pool> along(PointGroup group, IntToDoubleFunction abscissa, Measure measure) {
        List<Integer> positions = IntStream.range(0, group.size()).boxed().toList();
        if (group.value(Parameter.REALISATION) == null) {
            return ofSeeds(group, positions, abscissa, measure);
        }
        Map<Double, List<Integer>> byTree = positions.stream()
                .collect(Collectors.groupingBy(
                        k -> group.number(Parameter.REALISATION, k), LinkedHashMap::new, Collectors.toList()));
        Map<Double, List<Pool>> trees = byTree.values().stream()
                .flatMap(tree -> ofSeeds(group, tree, abscissa, measure).stream())
                .collect(Collectors.groupingBy(pool -> pool.mean.x(), TreeMap::new, Collectors.toList()));
        return trees.values().stream()
                .map(each -> new Pool(
                        Sample.ofTrees(each.stream().map(Pool::mean).toList()),
                        each.size() == 1 ? each.get(0).agreement : 1,
                        each.get(0).row,
                        each.size() > 1))
                .toList();
    }

    private static List<Pool> ofSeeds(
            PointGroup group, List<Integer> positions, IntToDoubleFunction abscissa, Measure measure) {
        List<Pool> pools = new ArrayList<>();
        List<Sample> runs = new ArrayList<>();
        int row = NO_ROW;
        Optional<Measure> errors = measure.error();
        for (int k : positions) {
            double error = errors.isPresent() ? group.number(errors.get(), k) : Double.NaN;
            double y = group.number(measure, k);
            Sample sample = new Sample(
                    abscissa.applyAsDouble(k),
                    y,
                    error,
                    y * measure.shareOfTheoryError() * group.number(Measure.THEORY_ERROR, k),
                    !group.results().warnings(group.row(k)).isEmpty());
            boolean isAtTheSamePlace = !runs.isEmpty() && runs.get(0).x() == sample.x();
            // Where `auto` takes the theory, every seed gives the same.
            boolean isRepeat =
                    isAtTheSamePlace && group.method().noise() == Method.Noise.IN_SOME_ROWS && !sample.isStatistical();
            if (!Double.isNaN(sample.x()) && !Double.isNaN(y) && !isRepeat) {
                if (!runs.isEmpty()
                        && !(isAtTheSamePlace
                                && sample.isStatistical()
                                && runs.get(0).isStatistical())) {
                    pools.add(of(runs, row));
                    runs.clear();
                }
                runs.add(sample);
                row = group.row(k);
            }
        }
        if (!runs.isEmpty()) {
            pools.add(of(runs, row));
        }
        return pools;
    }

    Warnings warnings() {
        return agreement < WARN_BELOW ? Warnings.SEEDS_DISAGREE : Warnings.NONE;
    }
}
