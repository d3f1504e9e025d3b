package org.gscsweep.lab.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Times work that returns a number, which is checked so that the JIT cannot drop the work. */
final class Stopwatch {
    private static final int FEWEST_RUNS = 3;
    private static final double LONG_ENOUGH_ALONE = 5;

    private Stopwatch() {}

    /** The median of the runs that fit in this time, after as long again to warm up. A very slow run counts alone. */
    static double median(double seconds, DoubleSupplier work) {
        double warmed = 0;
        while (warmed < seconds) {
            double time = once(work);
            if (time > LONG_ENOUGH_ALONE) {
                return time;
            }
            warmed += time;
        }
        List<Double> times = new ArrayList<>();
        for (double spent = 0; spent < seconds || times.size() < FEWEST_RUNS; spent += times.get(times.size() - 1)) {
            times.add(once(work));
        }
        return middle(times.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The median ratio of two times. Warm work is run by turns, so that a drift in the machine's speed cancels. */
    static double ratio(double seconds, DoubleSupplier work, DoubleSupplier other) {
        List<Double> ratios = new ArrayList<>();
        double spent = 0;
        while (spent < seconds || ratios.size() < FEWEST_RUNS) {
            double time = once(work);
            double otherTime = once(other);
            ratios.add(time / otherTime);
            spent += time + otherTime;
        }
        return middle(ratios.stream().mapToDouble(Double::doubleValue).toArray());
    }

    static double middle(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    static double once(DoubleSupplier work) {
        long start = System.nanoTime();
        double result = work.getAsDouble();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (Double.isNaN(result)) {
            throw new IllegalStateException("a benchmark's work did not converge");
        }
        return seconds;
    }
}
