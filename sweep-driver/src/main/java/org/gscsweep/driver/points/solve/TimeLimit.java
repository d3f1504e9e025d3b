package org.gscsweep.driver.points.solve;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.common.NumberText;

/**
 * The check for cancelling of a solve, which throws once that is cancelled or has used its time. The time is the thread's on the processor,
 * so a pause by Ctrl-Z, or a busy machine, uses none of it.
 */
final class TimeLimit implements Runnable {
    private final double seconds;
    private final BooleanSupplier cancelled;
    private long wallStart;
    private long processorStart;

    /** @param seconds may be infinite */
    TimeLimit(double seconds, BooleanSupplier cancelled) {
        this.seconds = seconds;
        this.cancelled = cancelled;
    }

    /** Gives it the whole of its time afresh. */
    void restart() {
        if (seconds < Double.POSITIVE_INFINITY) {
            wallStart = System.nanoTime();
            processorStart = processorNanos();
        }
    }

    @Override
    public void run() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (isUp()) {
            throw new IllegalStateException(
                    "timed out: it needs more than the --point-timeout of " + NumberText.duration(seconds));
        }
    }

    boolean isUp() {
        // The wall clock is the cheaper to read, and is never behind.
        return seconds < Double.POSITIVE_INFINITY
                && System.nanoTime() - wallStart > seconds * 1e9
                && processorNanos() - processorStart > seconds * 1e9;
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
