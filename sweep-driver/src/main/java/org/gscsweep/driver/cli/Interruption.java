package org.gscsweep.driver.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.hadoop.util.ShutdownHookManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns Ctrl-C or a termination signal into a flag, and holds the JVM open while the run tidies up. */
final class Interruption implements BooleanSupplier, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Interruption.class);
    // Above the hooks with which Spark and Hadoop shut down, since tidying up needs both.
    private static final int PRIORITY = 100;
    private static final int GRACE_SECONDS = 15;

    private final CountDownLatch ended = new CountDownLatch(1);
    private final Runnable hook = this::requestAndWait;
    private volatile boolean requested;

    Interruption() {
        ShutdownHookManager.get().addShutdownHook(hook, PRIORITY, 2L * GRACE_SECONDS, TimeUnit.SECONDS);
    }

    private void requestAndWait() {
        requested = true;
        try {
            if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                LOG.warn("The run did not stop within {} s; the next one will tidy up", GRACE_SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    @Override
    public void close() {
        ended.countDown();
    }
}
