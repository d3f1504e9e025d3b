package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.store.PlainTables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("extended")
class StandaloneClusterIT {
    private static Child daemon(SparkHome spark, String host, String mainClass, Object... arguments) throws Exception {
        Map<String, String> environment = Map.of("SPARK_LOCAL_IP", host, "SPARK_LOCAL_HOSTNAME", host);
        return spark.start(
                environment,
                "org.apache.spark.deploy." + mainClass,
                Stream.concat(Stream.of("--host", host, "--webui-port", 0), Stream.of(arguments))
                        .toArray());
    }

    private static ProcessHandle executorOf(Child worker) {
        return worker.handle().children().findFirst().orElseThrow();
    }

    @Test
    void survivesAStalledExecutorBySpeculationAndThenAKilledOne(@TempDir Path scratch) throws Exception {
        Workload workload = Workload.in(scratch, 4000);
        Path out = scratch.resolve("disturbed");
        SparkHome spark = SparkHome.current(scratch);
        int port = Child.freePort();
        String url = "spark://127.0.0.1:" + port;
        Path daemonSettings = Gsc.write(scratch.resolve("daemon.conf"), "spark.master.rest.enabled false\n");
        List<?> options = List.of(
                "--master", url,
                "--conf", "spark.ui.enabled=false",
                "--conf", "spark.log.level=INFO",
                "--conf", "spark.default.parallelism=8",
                "--conf", "spark.speculation=true",
                "--conf", "spark.speculation.quantile=0.2",
                "--conf", "spark.speculation.multiplier=1.1",
                "--conf", "spark.speculation.efficiency.enabled=false");
        // Spark speculates only on another host, so the workers take two loopback addresses.
        try (Child master =
                daemon(spark, "127.0.0.1", "master.Master", "--port", port, "--properties-file", daemonSettings)) {
            master.await(() -> master.err().contains("ALIVE"));
            try (Child first = daemon(spark, "127.0.0.1", "worker.Worker", "--cores", 1, "--memory", "1g", url);
                    Child second = daemon(spark, "127.0.0.2", "worker.Worker", "--cores", 1, "--memory", "1g", url);
                    Child run = spark.submit(options, "run", workload.spec(), "--out", out)) {
                run.await(() -> run.err().matches("(?s).*Finished task [^\\n]* on 127.0.0.2.*"));
                Child.signal("STOP", executorOf(second));
                run.await(() -> run.err().contains("Killing attempt"));
                Child.signal("CONT", executorOf(second));
                executorOf(first).destroyForcibly();

                assertThat(run.finish().expect(0).err()).contains("speculatable", "Lost executor");
            }
        }

        PlainTables.assertSame(out, workload.undisturbed());
    }
}
