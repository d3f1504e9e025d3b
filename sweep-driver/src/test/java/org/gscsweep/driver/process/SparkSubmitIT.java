package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.cli.PaperTables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SparkSubmitIT {
    @Test
    void thePackagedJarSolvesThePaperOnSeparateExecutors(@TempDir Path scratch) throws Exception {
        Path out = scratch.resolve("out");
        List<?> options = List.of(
                "--master", SparkHome.TWO_EXECUTORS,
                "--files", PaperTables.SPEC,
                "--conf", "spark.serializer=org.apache.spark.serializer.KryoSerializer");

        SparkHome.current(scratch)
                .submit(options, "run", "paper-tables.yaml", "--out", out, "--master", "local[1]")
                .finish()
                .expect(0);

        PaperTables.assertReproducedIn(out);
        JsonNode run = Gsc.sql(out, "select master, backend from runs").get(0);
        assertThat(run.get("master").asText()).isEqualTo(SparkHome.TWO_EXECUTORS);
        assertThat(run.get("backend").asText()).isEqualTo("openblas");
    }

    @Test
    void nothingInTheJarCanClashWithSparksOwnLibraries() throws Exception {
        try (JarFile jar = new JarFile(SparkHome.JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.matches("org/(gscsweep|bytedeco|jspecify)/.*"));
        }
    }
}
