package org.gscsweep.driver.solve;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.gscsweep.driver.common.NumberText;

/** Makes a JVM's large points take turns, so that one never runs out of memory because of its neighbours. */
final class MemoryGate {
    static final String ADVICE =
            "raise the heap (GSC_JAVA_OPTS=-Xmx… or --executor-memory, and any fixed spark.executor.memoryOverhead) and use --retry-failed";

    private static final double MEGABYTE = 1e6;
    // The rest is for Spark, the Parquet writers and the collector's headroom.
    private static final int BUDGET = (int) (0.7 * Runtime.getRuntime().maxMemory() / MEGABYTE);
    private static final int NOT_WORTH_COUNTING = 4;
    private static final Semaphore FREE = new Semaphore(BUDGET, true);

    private MemoryGate() {}

    /** Waits for room and returns what to give to {@link #leave}. Throws if there can never be room. */
    static int enter(double bytes) {
        double needed = bytes / MEGABYTE;
        if (needed < NOT_WORTH_COUNTING) {
            return 0;
        }
        if (needed > BUDGET) {
            throw new IllegalStateException("not enough memory: it needs about " + NumberText.bytes(bytes) + " and "
                    + NumberText.bytes(BUDGET * MEGABYTE) + " is available; " + ADVICE);
        }
        try {
            FREE.acquire((int) needed);
            return (int) needed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    static void leave(int permits) {
        if (permits > 0) {
            FREE.release(permits);
        }
    }
}
