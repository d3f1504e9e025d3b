package org.gscsweep.driver.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Brent;

/** A costly function on [0, 1], known at enough places that it is monotonic between each two. */
final class Survey {
    private static final int INTERVALS = 16;
    private static final double TOLERANCE = 1e-7;
    private static final double TURN_TOLERANCE = 1e-4;

    private final DoubleUnaryOperator function;
    private final Map<Double, Double> known = new ConcurrentHashMap<>();
    private final List<Double> places = new ArrayList<>();

    Survey(DoubleUnaryOperator function) {
        this.function = function;
        // A place close to each end shows a turn within the first or the last interval.
        double[] grid = DoubleStream.concat(
                        IntStream.rangeClosed(0, INTERVALS).mapToDouble(k -> (double) k / INTERVALS),
                        DoubleStream.of(0.002, 0.998))
                .sorted()
                .toArray();
        learnOnAllCores(grid);
        for (int k = 0; k < grid.length; k++) {
            places.add(grid[k]);
            if (k > 0 && k + 1 < grid.length) {
                double sign = Math.signum(at(grid[k - 1]) - at(grid[k]));
                if (sign * (at(grid[k + 1]) - at(grid[k])) > 1e-9 * Math.abs(at(grid[k]))) {
                    places.add(Brent.minimum(place -> sign * at(place), grid[k - 1], grid[k + 1], TURN_TOLERANCE));
                }
            }
        }
        Collections.sort(places);
    }

    /** Of several failures the first in order is thrown, so that the message does not depend on timing. */
    private void learnOnAllCores(double[] grid) {
        AtomicInteger next = new AtomicInteger();
        NavigableMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    while (failures.isEmpty()) {
                        int k = next.getAndIncrement();
                        if (k >= grid.length) {
                            return;
                        }
                        try {
                            known.put(grid[k], function.applyAsDouble(grid[k]));
                        } catch (RuntimeException e) {
                            failures.put(k, e);
                        }
                    }
                });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
    }

    double at(double place) {
        return known.computeIfAbsent(place, function::applyAsDouble);
    }

    List<Double> places() {
        return places;
    }

    DoubleSummaryStatistics values() {
        return places.stream().mapToDouble(this::at).summaryStatistics();
    }

    /** Where it passes a level, whether smoothly or by a jump. */
    List<Double> crossings(double level) {
        return IntStream.range(1, places.size())
                .mapToObj(k -> crossing(level, places.get(k - 1), places.get(k)))
                .flatMapToDouble(OptionalDouble::stream)
                .distinct()
                .boxed()
                .toList();
    }

    private OptionalDouble crossing(double level, double from, double to) {
        return from < to ? Brent.root(place -> at(place) - level, from, to, TOLERANCE) : OptionalDouble.empty();
    }

    /** How far from a place, in one direction, it stays between two levels; 0 or 1 if it does to the end. */
    double edge(double start, boolean upwards, double least, double most) {
        double last = start;
        for (int k = 0; k < places.size(); k++) {
            double next = places.get(upwards ? k : places.size() - 1 - k);
            if (upwards ? next > start : next < start) {
                if (at(next) < least || at(next) > most) {
                    return crossing(at(next) < least ? least : most, Math.min(last, next), Math.max(last, next))
                            .orElse(last);
                }
                last = next;
            }
        }
        return last;
    }
}
