package org.gscsweep.driver.engine.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.gscsweep.driver.common.UserText;

/** Notices when a cluster has no executors, or loses one. Spark calls it on a thread of its own. */
final class ClusterWatch extends SparkListener {
    private static final long FIRST_PATIENCE = TimeUnit.SECONDS.toNanos(20);
    private static final long LATER_PATIENCE = TimeUnit.MINUTES.toNanos(5);

    private final Queue<String> losses = new ConcurrentLinkedQueue<>();
    private final Map<String, String> hosts = new ConcurrentHashMap<>();
    private final LongSupplier clock;
    private long nextComplaint;
    private boolean hasComplained;

    /** The clock reads nanoseconds. */
    ClusterWatch(LongSupplier clock) {
        this.clock = clock;
        nextComplaint = clock.getAsLong() + FIRST_PATIENCE;
    }

    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
        hosts.put(added.executorId(), added.executorInfo().executorHost());
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        String host = hosts.remove(removed.executorId());
        losses.add("executor " + removed.executorId() + (host == null ? "" : " on " + host) + " is gone ("
                + UserText.printable(
                        UserText.abbreviate(String.valueOf(removed.reason()).strip(), 120))
                + "); its unfinished points go to the others");
    }

    /** What has happened since the last call. Whether there are executors is asked only when that would be news. */
    List<String> news(BooleanSupplier hasExecutors) {
        List<String> news = new ArrayList<>();
        for (String loss = losses.poll(); loss != null; loss = losses.poll()) {
            news.add(loss);
        }
        long now = clock.getAsLong();
        if (!hosts.isEmpty() || (now - nextComplaint >= 0 && hasExecutors.getAsBoolean())) {
            if (hasComplained) {
                news.add("the cluster has given this run an executor, and it goes on");
            }
            hasComplained = false;
            nextComplaint = now + FIRST_PATIENCE;
        } else if (now - nextComplaint >= 0) {
            news.add(
                    "the cluster has given this run no executor, so it waits. Check that workers are registered with the master, that they have free cores and memory, and that they can reach this machine");
            hasComplained = true;
            nextComplaint = now + LATER_PATIENCE;
        }
        return news;
    }
}
