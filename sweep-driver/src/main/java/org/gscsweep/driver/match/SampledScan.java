package org.gscsweep.driver.match;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.solve.PointResult;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Monte Carlo at a few places on a scale from 0 to 1, made into smooth functions by local quadratic regression. The far ends
 * of a range may take minutes to sample, so it walks out from the start only as far as the measurement draws it.
 */
final class SampledScan {
    private static final double FIRST_STEP = 1.0 / 32;
    private static final double GROWTH = 1.4;
    private static final int FEWEST_PLACES = 7;
    private static final int NEIGHBOURS = 4;
    private static final int TERMS = 3;

    private final NavigableMap<Double, PointResult> results = new ConcurrentSkipListMap<>();
    private final DoubleFunction<PointResult> solver;

    /**
     * @param misfit is 0, or level, wherever a result agrees with the measurement
     * @param noise how far chance alone might raise a misfit, which must not end the walk while nothing agrees
     */
    SampledScan(
            DoubleFunction<PointResult> solver,
            double start,
            ToDoubleFunction<PointResult> misfit,
            ToDoubleFunction<PointResult> noise) {
        this.solver = solver;
        solve(DoubleStream.of(start - FIRST_STEP, start, start + FIRST_STEP));
        for (double step = FIRST_STEP; ; step *= GROWTH) {
            double least = results.values().stream().mapToDouble(misfit).min().orElseThrow();
            Predicate<PointResult> mayLeadOn =
                    end -> misfit.applyAsDouble(end) <= (least > 0 ? least + noise.applyAsDouble(end) : least);
            DoubleStream.Builder further = DoubleStream.builder();
            if (mayLeadOn.test(results.firstEntry().getValue())) {
                further.add(first() - step);
            }
            if (mayLeadOn.test(results.lastEntry().getValue())) {
                further.add(last() + step);
            }
            if (!solve(further.build())) {
                break;
            }
        }
        do {
            double best = Collections.min(
                            results.entrySet(),
                            Comparator.comparingDouble(each -> misfit.applyAsDouble(each.getValue())))
                    .getKey();
            solve(Stream.of(results.lowerKey(best), results.higherKey(best))
                    .filter(Objects::nonNull)
                    .mapToDouble(beside -> (best + beside) / 2));
        } while (results.size() < FEWEST_PLACES);
    }

    /** Whether any was new. */
    private boolean solve(DoubleStream places) {
        List<Double> fresh = places.map(place -> Math.max(0, Math.min(1, place)))
                .distinct()
                .filter(place -> !results.containsKey(place))
                .boxed()
                .toList();
        fresh.parallelStream().forEach(place -> results.put(place, solver.apply(place)));
        return !fresh.isEmpty();
    }

    double first() {
        return results.firstKey();
    }

    double last() {
        return results.lastKey();
    }

    /** Each result's share in the smooth value at a place. They sum to 1. */
    List<Map.Entry<PointResult, Double>> weightsAt(double place) {
        double[] offsets =
                results.keySet().stream().mapToDouble(each -> each - place).toArray();
        double width = Arrays.stream(offsets)
                .map(Math::abs)
                .sorted()
                .skip(NEIGHBOURS - 1)
                .findFirst()
                .orElseThrow();
        RealMatrix powers = MatrixUtils.createRealMatrix(offsets.length, TERMS);
        RealMatrix weighted = MatrixUtils.createRealMatrix(TERMS, offsets.length);
        for (int k = 0; k < offsets.length; k++) {
            for (int term = 0; term < TERMS; term++) {
                double x = offsets[k] / width;
                powers.setEntry(k, term, Math.pow(x, term));
                weighted.setEntry(term, k, Math.pow(x, term) * Math.exp(-x * x));
            }
        }
        double[] shares = MatrixUtils.inverse(weighted.multiply(powers))
                .multiply(weighted)
                .getRow(0);
        List<PointResult> inOrder = List.copyOf(results.values());
        return IntStream.range(0, shares.length)
                .mapToObj(k -> Map.entry(inOrder.get(k), shares[k]))
                .toList();
    }
}
