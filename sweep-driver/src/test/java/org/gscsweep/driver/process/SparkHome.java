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

    // These JVMs end before the optimising compiler has paid for itself.
    private static final List<String> SHORT_LIVED = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** The Spark that the project is built against. */
    static SparkHome current(Path scratch) throws IOException {
        return of(scratch, JAR.resolveSibling("lib"), "2.13");
    }

    /** One of the profiles of src/test/spark-homes/pom.xml. */
    static SparkHome fetched(Path scratch, String profile, String scalaVersion)
            throws IOException, InterruptedException {
        return of(scratch, fetch(scratch, profile), scalaVersion);
    }

    static Path fetch(Path scratch, String profile) throws IOException, InterruptedException {
        Path libraries = JAR.resolveSibling("spark-homes/" + profile);
        new Child(
                        scratch,
                        Map.of(),
                        Gsc.HOME.resolve("mvnw"),
                        "-B",
                        "-q",
                        "-P" + profile,
                        "-f",
                        Gsc.HOME.resolve("sweep-driver/src/test/spark-homes/pom.xml"),
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies",
                        "-DincludeScope=runtime",
                        "-DoutputDirectory=" + libraries)
                .finish()
                .expect(0);
        return libraries;
    }

    private static SparkHome of(Path scratch, Path libraries, String scalaVersion) throws IOException {
        Path root = scratch.resolve("spark");
        Path jars = Files.createDirectories(root.resolve("jars"));
        Files.createFile(root.resolve("RELEASE"));
        try (Stream<Path> files = Files.list(libraries)) {
            for (Path jar : files.toList()) {
                if (!jar.getFileName().toString().startsWith("duckdb")) {
                    Files.copy(jar, jars.resolve(jar.getFileName()));
                }
            }
        }
        return new SparkHome(root, scalaVersion);
    }

    Child submit(List<?> sparkOptions, Object... arguments) throws IOException {
        return submit(Map.of(), sparkOptions, arguments);
    }

    Child submit(Map<String, String> environment, List<?> sparkOptions, Object... arguments) throws IOException {
        return start(
                environment,
                "org.apache.spark.deploy.SparkSubmit",
                Stream.of(sparkOptions, List.of(JAR), List.of(arguments))
                        .flatMap(List::stream)
                        .toArray());
    }

    Child start(Map<String, String> moreEnvironment, String mainClass, Object... arguments) throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of(
                "SPARK_HOME",
                root.toString(),
                "SPARK_SCALA_VERSION",
                scalaVersion,
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost"));
        environment.putAll(moreEnvironment);
        List<String> opens = Files.readAllLines(Gsc.HOME.resolve("bin/jvm.options")).stream()
                .filter(line -> line.startsWith("--add-opens"))
                .toList();
        String classPath =
                environment.getOrDefault("HADOOP_CONF_DIR", root.toString()) + ":" + root.resolve("jars") + "/*";
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        return new Child(
                root,
                environment,
                java,
                opens,
                "-Xmx1g",
                SHORT_LIVED,
                "-Dspark.executor.defaultJavaOptions=" + String.join(" ", SHORT_LIVED),
                "-cp",
                classPath,
                mainClass,
                List.of(arguments));
    }
}
