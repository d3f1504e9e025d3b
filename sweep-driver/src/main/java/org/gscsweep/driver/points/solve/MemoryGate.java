package org.gscsweep.driver.points.solve;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.method.Heap;

/** Makes a JVM's large points take turns, so that one never runs out of memory because of its neighbours. */
final class MemoryGate {
    static final String ADVICE =
            "raise the heap (GSC_JAVA_OPTS=-Xmx… or --executor-memory, and any fixed spark.executor.memoryOverhead) and use --retry-failed";

    private static final double MEGABYTE = 1e6;
    private static final int BUDGET = (int) (Heap.BYTES_FOR_POINTS / MEGABYTE);
    private static final int NOT_WORTH_COUNTING = 4;
    private static final Semaphore FREE = new Semaphore(BUDGET, true);

    private MemoryGate() {}

    /** Throws if there can never be room. */
    static void requireRoom(double bytes) {
        if (bytes > Heap.BYTES_FOR_POINTS) {
            throw new IllegalStateException("not enough memory: it needs about " + NumberText.bytes(bytes) + " and "
                    + NumberText.bytes(Heap.BYTES_FOR_POINTS) + " is available; " + ADVICE);
        }
    }

    /** Waits for room, or for all that there is, and returns what to give to {@link #leave}. */
    static int enter(double bytes) {
        double needed = Math.min(bytes / MEGABYTE, BUDGET);
        if (needed < NOT_WORTH_COUNTING) {
            return 0;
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
