package org.gscsweep.driver.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.internal.cost.PolymerOutline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** spark-submit hands its settings over as system properties. */
class SubmittedSettingsTest {
    @BeforeEach
    void startWithNoSpark() {
        Gsc.stopSpark();
    }

    @AfterEach
    void forgetSettings() {
        List.of("spark.default.parallelism", "spark.task.cpus", "spark.submit.deployMode", "spark.ui.enabled")
                .forEach(System::clearProperty);
    }

    @Test
    void theWebUiIsOffUnlessItIsAskedForAndThenHasNoKillLink() {
        for (String master : List.of("local[2]", "spark://head:7077", "yarn")) {
            assertThat(SparkStart.configuration(master, "ui").get("spark.ui.enabled"))
                    .isEqualTo("false");
        }
        System.setProperty("spark.ui.enabled", "true");
        SparkConf asked = SparkStart.configuration("spark://head:7077", "ui");

        assertThat(asked.get("spark.ui.enabled")).isEqualTo("true");
        assertThat(asked.get("spark.ui.killEnabled")).isEqualTo("false");
    }

    @Test
    void coresAreCountedAndNotTakenFromTheDefaultParallelism() {
        System.setProperty("spark.default.parallelism", "2000");
        System.setProperty("spark.task.cpus", "2");

        try (TaskRunner runner = new TaskRunner("local[6]", "cores", () -> 0)) {
            assertThat(runner.cores()).isEqualTo(3);
        }
    }

    @Test
    void inClusterModeSparkStartsWhileTheRunStillWaitsForTheLease(@TempDir Path scratch) throws Exception {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: 5}");
        Path rival = Files.createFile(out.resolve("_work/locks/earlier.elsewhere.space.1.lease"));
        System.setProperty("spark.submit.deployMode", "cluster");
        Gsc.stopSpark();
        assertThat(SparkEnv.get()).isNull();

        CompletableFuture<Gsc> run = CompletableFuture.supplyAsync(
                () -> Gsc.run("run", scratch.resolve("spec.yaml"), "--out", out, "--master", "local[1]"),
                task -> new Thread(task).start());
        while (SparkEnv.get() == null && !run.isDone()) {
            Thread.sleep(10);
        }
        boolean wasStillWaiting = Files.deleteIfExists(rival);

        run.join().expect(0);
        assertThat(wasStillWaiting).isTrue();
    }

    @Test
    void theSuppliedSettingsLeaveRoomOutsideAnyHeapAndOutliveAnOutOfMemoryError() throws IOException {
        Properties settings = new Properties();
        try (Reader text = Files.newBufferedReader(Gsc.HOME.resolve("conf/spark-submit.conf"))) {
            settings.load(text);
        }
        int n = 20_000;
        double twoMatrices = 2.0 * Double.BYTES * n * n;
        double heap = Costs.equilibriumBytes(new PolymerOutline(Representation.DENSE, n + 1, n), Search.STANDARD);

        assertThat(settings).doesNotContainKey("spark.executor.memoryOverhead");
        assertThat(heap * Double.parseDouble(settings.getProperty("spark.executor.memoryOverheadFactor")))
                .isGreaterThan(twoMatrices);
        // Spark adds `kill %p` on YARN unless the options already hold this one.
        assertThat(settings.getProperty("spark.executor.extraJavaOptions").split(" ", -1))
                .contains("-XX:OnOutOfMemoryError=");
    }
}
