package org.gscsweep.driver.store;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.util.ShutdownHookManager;

/** On a termination signal, holds this JVM open until every run of the sampler in it has saved its state. That serves executors too. */
final class Termination {
    // Above the hooks with which the command, Spark and Hadoop shut down.
    private static final int PRIORITY = 110;
    private static final Duration GRACE = Duration.ofSeconds(10);
    // A run that has not asked for this long is past its sampling, or within a step that cannot be saved.
    private static final Duration SILENCE = Duration.ofSeconds(1);
    private static final long MILLISECONDS_BETWEEN_LOOKS = 10;

    private static final Set<Watch> WATCHES = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean IS_HOOKED = new AtomicBoolean();
    private static volatile boolean isSignalled;

    private Termination() {}

    /** One run's part in it. */
    static final class Watch {
        private volatile long askedAt = System.nanoTime();
        private volatile boolean isSaving;

        boolean needsASave() {
            askedAt = System.nanoTime();
            return isSignalled && WATCHES.contains(this);
        }

        void beginSaving() {
            isSaving = true;
        }

        void endSaving() {
            askedAt = System.nanoTime();
            isSaving = false;
            if (isSignalled) {
                end();
            }
        }

        void end() {
            WATCHES.remove(this);
        }

        private boolean isWorthWaitingFor() {
            return isSaving || System.nanoTime() - askedAt < SILENCE.toNanos();
        }
    }

    static Watch watch() {
        ShutdownHookManager hooks = ShutdownHookManager.get();
        if (!hooks.isShutdownInProgress() && IS_HOOKED.compareAndSet(false, true)) {
            hooks.addShutdownHook(Termination::awaitSaves, PRIORITY, 2 * GRACE.toSeconds(), TimeUnit.SECONDS);
        }
        Watch watch = new Watch();
        if (!isSignalled) {
            WATCHES.add(watch);
        }
        return watch;
    }

    private static void awaitSaves() {
        isSignalled = true;
        long start = System.nanoTime();
        while (WATCHES.stream().anyMatch(Watch::isWorthWaitingFor) && System.nanoTime() - start < GRACE.toNanos()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLISECONDS_BETWEEN_LOOKS));
        }
    }
}
