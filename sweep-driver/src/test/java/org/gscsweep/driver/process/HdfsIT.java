package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.cli.PaperTables;
import org.gscsweep.driver.store.Format1;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class HdfsIT {
    private static Hdfs hdfs;

    @TempDir
    Path scratch;

    @BeforeAll
    static void start(@TempDir Path directory) throws Exception {
        hdfs = new Hdfs(directory);
    }

    @AfterAll
    static void stop() {
        hdfs.close();
    }

    /** The spec, and a point list that it names, are on HDFS only. */
    private void solveThePaperFromHdfs(SparkHome spark, String version) throws Exception {
        String out = hdfs.uri("/results " + version);
        hdfs.upload(PaperTables.SPEC, "/in/paper.yaml");
        hdfs.upload(
                Gsc.write(scratch.resolve("more.yaml"), "{points: lists/more.csv, outputs: profile}"), "/in/more.yaml");
        hdfs.upload(Gsc.write(scratch.resolve("more.csv"), "architecture,n\nopen,7\n"), "/in/lists/more.csv");
        List<?> options = List.of("--master", SparkHome.TWO_EXECUTORS);

        spark.submit(options, "run", hdfs.uri("/in/paper.yaml"), "--out", out)
                .finish()
                .expect(0);
        spark.submit(List.of(), "run", hdfs.uri("/in/more.yaml"), "--out", out)
                .finish()
                .expect(0);
        Gsc query = spark.submit(List.of(), "sql", out, "select count(*) as k from profile", "--format", "csv")
                .finish()
                .expect(0);

        assertThat(query.out()).isEqualTo("k\n7\n");
        Path copy = hdfs.download("/results " + version, scratch.resolve("copy"));
        PaperTables.assertReproducedIn(copy);
        List<JsonNode> runs = Gsc.sql(copy, "select * from runs");
        assertThat(runs).hasSize(2);
        for (JsonNode run : runs) {
            assertThat(run.get("spark_version").asText()).startsWith(version);
            assertThat(run.get("backend").asText()).isEqualTo("openblas");
        }
        assertThat(Gsc.ok("fit", out, "--format", "csv").out())
                .isEqualTo(Gsc.ok("fit", copy, "--format", "csv").out());
        assertThat(Child.gsc(scratch, "report", out).finish().expect(0).out()).startsWith(out);
    }

    private void readAndUpgradeFormat1(SparkHome spark, String version) throws Exception {
        String out = hdfs.uri("/old " + version);
        hdfs.upload(Format1.RESULTS, "/old " + version);
        String query = "select count(da_du0) as k from points";

        Gsc read = spark.submit(List.of("--master", SparkHome.TWO_EXECUTORS), "sql", out, query, "--format", "csv")
                .finish()
                .expect(0);
        Gsc run = spark.submit(List.of(), "run", Format1.SPEC, "--out", out, "--set", Format1.OUTPUTS_HELD)
                .finish()
                .expect(3);

        assertThat(read.out()).isEqualTo("k\n2\n");
        assertThat(run.err()).contains("upgraded 3 files", "already holds all 10 points");
        Path copy = hdfs.download("/old " + version, scratch.resolve("upgraded"));
        assertThat(Gsc.number(copy, "select count(da_du0) from '" + copy + "/points/*.parquet'"))
                .isEqualTo(2);
    }

    @Test
    @Tag("extended")
    void spark4() throws Exception {
        SparkHome spark = SparkHome.current(scratch);
        solveThePaperFromHdfs(spark, "4.3");
        readAndUpgradeFormat1(spark, "4.3");
    }

    @Test
    void spark35() throws Exception {
        SparkHome spark = SparkHome.fetched(scratch, "spark35", "2.12");
        solveThePaperFromHdfs(spark, "3.5");
        readAndUpgradeFormat1(spark, "3.5");
    }

    @Test
    void aBarePathIsOnTheDefaultFileSystemAndShippedFilesAreFound() throws Exception {
        Path spec = Gsc.write(scratch.resolve("my spec.yaml"), "points: list.csv");
        Path list = Gsc.write(
                Files.createDirectory(scratch.resolve("elsewhere")).resolve("list.csv"), "architecture,n\nring,9\n");
        List<?> options = List.of(
                "--properties-file",
                Gsc.HOME.resolve("conf/spark-submit.conf"),
                "--master",
                "local[1]",
                "--conf",
                "spark.hadoop.fs.defaultFS=" + hdfs.uri("/"),
                "--files",
                spec.toUri() + "," + list.toUri());

        SparkHome.current(scratch)
                .submit(options, "run", "my spec.yaml", "--out", "/bare")
                .finish()
                .expect(0);

        assertThat(Child.gsc(scratch, "sql", hdfs.uri("/bare"), "select n from points", "--format", "csv")
                        .finish()
                        .expect(0)
                        .out())
                .isEqualTo("n\n9\n");
    }
}
