package org.gscsweep.driver.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;

/** A Spark installation made of Maven's jars, for the real SparkSubmit class. */
record SparkHome(Path root, String scalaVersion) {
    static final Path JAR = Gsc.HOME.resolve("sweep-driver/target/gsc-sweep.jar");
    static final String TWO_EXECUTORS = "local-cluster[2,1,1024]";

    /** The Spark that the project is built against. */
    static SparkHome current(Path scratch) throws IOException {
        return of(scratch, JAR.resolveSibling("lib"), "2.13");
    }

    static SparkHome of(Path scratch, Path libraries, String scalaVersion) throws IOException {
        Path root = scratch.resolve("spark");
        Path jars = Files.createDirectories(root.resolve("jars"));
        Files.createFile(root.resolve("RELEASE"));
        try (Stream<Path> files = Files.list(libraries)) {
            for (Path jar : files.toList()) {
                if (!jar.getFileName().toString().startsWith("duckdb")) {
                    Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
                }
            }
        }
        return new SparkHome(root, scalaVersion);
    }

    Child submit(List<?> sparkOptions, Object... arguments) throws IOException {
        return submit(Map.of(), sparkOptions, arguments);
    }

    Child submit(Map<String, String> moreEnvironment, List<?> sparkOptions, Object... arguments) throws IOException {
        Map<String, String> environment = new HashMap<>(moreEnvironment);
        environment.put("SPARK_HOME", root.toString());
        environment.put("SPARK_SCALA_VERSION", scalaVersion);
        environment.put("SPARK_LOCAL_IP", "127.0.0.1");
        environment.put("SPARK_LOCAL_HOSTNAME", "localhost");
        List<String> opens = Files.readAllLines(Gsc.HOME.resolve("bin/jvm.options")).stream()
                .filter(line -> line.startsWith("--add-opens"))
                .toList();
        String configuration = environment.getOrDefault("HADOOP_CONF_DIR", root.toString());
        return new Child(
                root,
                environment,
                Path.of(System.getProperty("java.home"), "bin/java"),
                opens,
                List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-cp", configuration + ":" + root.resolve("jars") + "/*"),
                "org.apache.spark.deploy.SparkSubmit",
                sparkOptions,
                JAR,
                List.of(arguments));
    }
}
