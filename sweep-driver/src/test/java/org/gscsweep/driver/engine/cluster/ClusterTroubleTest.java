package org.gscsweep.driver.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.cluster.ExecutorInfo;
import org.junit.jupiter.api.Test;

class ClusterTroubleTest {
    private static final double GIGABYTE = 1 << 30;

    @Test
    void aClusterWithNoExecutorsIsMentionedOnceInAWhileAndSoIsALoss() {
        AtomicLong seconds = new AtomicLong();
        ClusterWatch watch = new ClusterWatch(() -> TimeUnit.SECONDS.toNanos(seconds.get()));

        assertThat(watch.news(() -> false)).isEmpty();
        seconds.set(30);
        assertThat(watch.news(() -> false)).singleElement().asString().contains("no executor");
        seconds.set(60);
        assertThat(watch.news(() -> false)).isEmpty();
        watch.onExecutorAdded(new SparkListenerExecutorAdded(
                0, "7", new ExecutorInfo("node3", 4, scala.collection.immutable.Map$.MODULE$.empty())));
        assertThat(watch.news(() -> true)).singleElement().asString().contains("goes on");
        watch.onExecutorRemoved(new SparkListenerExecutorRemoved(0, "7", "worker lost"));
        assertThat(watch.news(() -> false))
                .singleElement()
                .asString()
                .contains("executor 7 on node3 is gone (worker lost)");
    }

    @Test
    void executorsHaveRoomForThePlanButNeverMoreThanAWorkerOffers() {
        List<ExecutorMemory.Worker> workers =
                List.of(new ExecutorMemory.Worker(4, 4000), new ExecutorMemory.Worker(8, 60_000));

        assertThat(ExecutorMemory.megabytes(1e6, workers)).isEqualTo(1024);
        assertThat(ExecutorMemory.megabytes(0.2 * GIGABYTE, workers)).isBetween(8 * 205, 4000);
        assertThat(ExecutorMemory.megabytes(GIGABYTE, workers)).isEqualTo(4000);
        assertThat(ExecutorMemory.megabytes(4 * GIGABYTE, workers)).isBetween(8 * 4096, 60_000);
        assertThat(ExecutorMemory.megabytes(100 * GIGABYTE, workers)).isEqualTo(60_000);
        assertThat(ExecutorMemory.megabytes(2 * GIGABYTE, List.of())).isGreaterThan(2048);
        assertThat(ExecutorMemory.megabytes(1e6, List.of(new ExecutorMemory.Worker(1, 700))))
                .isEqualTo(700);
    }
}
