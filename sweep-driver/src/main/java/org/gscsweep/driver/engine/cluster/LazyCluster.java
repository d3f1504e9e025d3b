package org.gscsweep.driver.engine.cluster;

import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Spark, started in the background and only if it is needed. Serves one thread. */
public final class LazyCluster implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LazyCluster.class);

    private final String master;
    private final String name;
    private final DoubleSupplier heapForAPoint;
    private @Nullable CompletableFuture<TaskRunner> runner;

    public LazyCluster(String master, String name, DoubleSupplier heapForAPoint) {
        this.heapForAPoint = heapForAPoint;
        this.master = master;
        this.name = name;
        // YARN fails an application that has no Spark context within spark.yarn.am.waitTime, or ends without one.
        if (SparkStart.isDriverOnCluster()) {
            start();
        }
    }

    /** Returns at once. */
    public void start() {
        var unused = starting();
    }

    /** Waits until Spark has started. */
    public TaskRunner runner() {
        return starting().join();
    }

    private CompletableFuture<TaskRunner> starting() {
        if (runner == null) {
            // A thread of our own inherits the class loader that spark-submit set up.
            runner = CompletableFuture.supplyAsync(
                    () -> new TaskRunner(master, name, heapForAPoint),
                    task -> new Thread(task, "gsc-spark-start").start());
        }
        return runner;
    }

    /** Cancels what is running and stops Spark, if it was started. */
    public void stop() {
        if (runner != null) {
            runner.thenAccept(TaskRunner::close)
                    .exceptionally(failure -> {
                        LOG.warn("Spark did not start, or did not stop cleanly", failure);
                        return null;
                    })
                    .join();
            runner = null;
        }
    }

    @Override
    public void close() {
        stop();
    }
}
