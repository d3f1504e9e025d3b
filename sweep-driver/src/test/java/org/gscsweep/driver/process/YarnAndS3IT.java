package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.cli.PaperTables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("extended")
class YarnAndS3IT {
    @TempDir
    Path scratch;

    @Test
    void yarnInClusterModeWithTheSpecShipped() throws Exception {
        SparkHome spark = SparkHome.fetched(scratch, "yarn", "2.13");
        Configuration configuration = new Configuration();
        Map.of(
                        "yarn.resourcemanager.hostname", "127.0.0.1",
                        "yarn.resourcemanager.bind-host", "127.0.0.1",
                        "yarn.nodemanager.hostname", "127.0.0.1",
                        "yarn.nodemanager.bind-host", "127.0.0.1",
                        "yarn.nodemanager.disk-health-checker.enable", "false",
                        "yarn.nodemanager.vmem-check-enabled", "false",
                        "yarn.scheduler.capacity.root.queues", "default",
                        "yarn.scheduler.capacity.root.default.capacity", "100",
                        "yarn.scheduler.capacity.maximum-am-resource-percent", "1")
                .forEach(configuration::set);
        try (Hdfs hdfs = new Hdfs(scratch.resolve("hdfs"));
                MiniYARNCluster yarn = new MiniYARNCluster("gsc", 1, 1, 1)) {
            yarn.init(configuration);
            yarn.start();
            Path settings = Files.createDirectory(scratch.resolve("hadoop"));
            try (OutputStream out = Files.newOutputStream(settings.resolve("yarn-site.xml"))) {
                yarn.getConfig().writeXml(out);
            }
            List<?> options = List.of(
                    "--master",
                    "yarn",
                    "--deploy-mode",
                    "cluster",
                    "--num-executors",
                    2,
                    "--driver-memory",
                    "600m",
                    "--executor-memory",
                    "600m",
                    "--files",
                    PaperTables.SPEC,
                    "--conf",
                    "spark.ui.enabled=false",
                    "--conf",
                    "spark.yarn.stagingDir=" + hdfs.uri("/staging"),
                    "--conf",
                    "spark.yarn.jars=local:" + spark.root().resolve("jars") + "/*",
                    "--conf",
                    "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
                    "--conf",
                    "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1");

            for (int run = 0; run < 2; run++) {
                spark.submit(
                                Map.of("HADOOP_CONF_DIR", settings.toString()),
                                options,
                                "run",
                                "paper-tables.yaml",
                                "--out",
                                hdfs.uri("/out"))
                        .finish()
                        .expect(0);
            }

            Path copy = hdfs.download("/out", scratch.resolve("copy"));
            PaperTables.assertReproducedIn(copy);
            assertThat(Gsc.sql(copy, "select master, backend from runs order by started_at")
                            .get(0)
                            .toString())
                    .contains("yarn", "openblas");
        }
    }

    @Test
    void s3aAgainstAServerOnLoopback() throws Exception {
        SparkHome spark = SparkHome.fetched(scratch, "s3a", "2.13");
        int port = Child.freePort();
        String endpoint = "http://127.0.0.1:" + port;
        Path proxy = SparkHome.fetch(scratch, "s3-server").resolve("s3proxy-2.6.0-jar-with-dependencies.jar");
        Path proxySettings = Gsc.write(scratch.resolve("s3proxy.conf"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=none
                s3proxy.ignore-unknown-headers=true
                jclouds.provider=transient
                jclouds.identity=test
                jclouds.credential=test
                """.formatted(endpoint));
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Map<String, String> noMetadataService = Map.of("AWS_EC2_METADATA_DISABLED", "true");
        List<String> settings = Stream.of(
                        "endpoint=" + endpoint,
                        "endpoint.region=us-east-1",
                        "path.style.access=true",
                        "access.key=test",
                        "secret.key=test",
                        "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                        "change.detection.mode=none",
                        "input.stream.type=classic")
                .flatMap(setting -> Stream.of("--conf", "spark.hadoop.fs.s3a." + setting))
                .toList();
        try (Child server = new Child(scratch, noMetadataService, java, "-jar", proxy, "--properties", proxySettings)) {
            server.await(() -> Child.isListening(port));
            HttpRequest bucket = HttpRequest.newBuilder(URI.create(endpoint + "/sweeps"))
                    .PUT(HttpRequest.BodyPublishers.noBody())
                    .version(HttpClient.Version.HTTP_1_1)
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(bucket, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(200);
            List<?> options = Stream.concat(
                            Stream.of(
                                    "--master",
                                    SparkHome.TWO_EXECUTORS,
                                    "--conf",
                                    "spark.executorEnv.AWS_EC2_METADATA_DISABLED=true"),
                            settings.stream())
                    .toList();
            Object[] run = {"run", PaperTables.SPEC, "--out", "s3a://sweeps/paper"};

            spark.submit(noMetadataService, options, run).finish().expect(0);
            Gsc again = spark.submit(noMetadataService, options, run).finish().expect(0);
            Gsc fit = spark.submit(noMetadataService, settings, "fit", "s3a://sweeps/paper", "--format", "csv")
                    .finish()
                    .expect(0);

            assertThat(again.err()).contains("already holds all 50 points");
            Gsc.ok("run", PaperTables.SPEC, "--out", scratch.resolve("local"));
            assertThat(fit.out())
                    .isEqualTo(Gsc.ok("fit", scratch.resolve("local"), "--format", "csv")
                            .out());
        }
    }
}
