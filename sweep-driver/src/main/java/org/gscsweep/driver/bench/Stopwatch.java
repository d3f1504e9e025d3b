package org.gscsweep.driver.bench;

import java.util.ArrayList;
import java.util.Collections;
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
        Collections.sort(times);
        return times.get(times.size() / 2);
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
