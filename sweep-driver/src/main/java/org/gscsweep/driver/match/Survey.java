package org.gscsweep.driver.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Brent;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/** A costly function on [0, 1], known at enough places that it is monotonic between each two. */
final class Survey {
    private static final int INTERVALS = 16;
    private static final double TOLERANCE = 1e-7;
    private static final double TURN_TOLERANCE = 1e-4;
    // From a place this close to a root, interpolation gives the remaining digits.
    private static final double CLOSE_TO_A_ROOT = 1e-5;
    private static final double BESIDE = 1e-3;
    private static final int NEIGHBOURS = 5;
    private static final int GUESSES = 4;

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
                    places.add(turn(sign, grid[k - 1], grid[k], grid[k + 1]));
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

    /** The polynomial through the nearest known places, which costs nothing. */
    private double interpolated(double place) {
        double[] near = known.keySet().stream()
                .sorted(Comparator.<Double>comparingDouble(each -> Math.abs(each - place))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(NEIGHBOURS)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return PolynomialFunctionLagrangeForm.evaluate(
                near, Arrays.stream(near).map(this::at).toArray(), place);
    }

    /** A minimum of the function times a sign. Guesses settle where it is smooth; elsewhere it is searched itself. */
    private double turn(double sign, double from, double inside, double to) {
        double lowest = inside;
        double last = Double.NaN;
        for (int k = 0; k <= GUESSES; k++) {
            double guess = Brent.minimum(place -> sign * interpolated(place), from, to, TURN_TOLERANCE / 10);
            if (Math.abs(guess - last) < TURN_TOLERANCE && sign * at(last) <= sign * at(lowest)) {
                return last;
            }
            last = guess;
            lowest = sign * at(guess) < sign * at(lowest) ? guess : lowest;
            // With distant places alone to give its slope, a wrong guess could confirm itself.
            if (known.keySet().stream()
                            .filter(each -> Math.abs(each - guess) < 2 * BESIDE)
                            .count()
                    < 2) {
                at(guess + (guess < (from + to) / 2 ? BESIDE : -BESIDE));
            }
        }
        double found = Brent.minimum(place -> sign * at(place), from, to, TURN_TOLERANCE);
        return sign * at(found) <= sign * at(lowest) ? found : lowest;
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
        if (from >= to || !((at(from) - level) * (at(to) - level) <= 0)) {
            return OptionalDouble.empty();
        }
        if (at(from) == level || at(to) == level) {
            return OptionalDouble.of(at(from) == level ? from : to);
        }
        Supplier<OptionalDouble> guesses =
                () -> Brent.root(place -> interpolated(place) - level, from, to, TOLERANCE / 10);
        OptionalDouble guess = guesses.get();
        for (int k = 0; k < GUESSES && guess.isPresent(); k++) {
            double last = guess.getAsDouble();
            double miss = Math.abs(at(last) - level);
            // By the gentler slope, since the other may be that of a jump.
            double slope = Math.min(Math.abs(at(from) - level) / (last - from), Math.abs(at(to) - level) / (to - last));
            guess = guesses.get();
            if (miss < CLOSE_TO_A_ROOT * slope && Math.abs(guess.orElse(Double.NaN) - last) < CLOSE_TO_A_ROOT) {
                return guess;
            }
        }
        return Brent.root(place -> at(place) - level, from, to, TOLERANCE);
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
