package org.gscsweep.driver.engine.cluster;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.HadoopSettings;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** Spark's settings. Whatever spark-submit was given wins over our defaults. */
public final class SparkStart {
    private static final String SUBMITTED_MASTER = "spark.master";
    private static final String EXECUTOR_MEMORY = "spark.executor.memory";
    private static final Pattern MASTER = Pattern.compile(
            "local(\\[(\\*|[1-9]\\d{0,3})(,\\s*\\d+)?])?|local-cluster\\[\\d+,\\s*\\d+,\\s*\\d+]|yarn|(spark|k8s)://.+");
    private static final Pattern LOOPBACK_MASTER = Pattern.compile("spark://(localhost|127\\.0\\.0\\.1):\\d+");

    private SparkStart() {}

    /** The master that will be used, checked without starting anything. */
    public static String master(@Nullable String requested) {
        String submitted = hostsContext().map(SparkContext::master).orElse(System.getProperty(SUBMITTED_MASTER));
        if (submitted != null) {
            return submitted;
        }
        if (requested != null && !MASTER.matcher(requested).matches()) {
            throw new BadInputException("--master " + UserText.quote(requested)
                    + " is not a Spark master: use local[*], local[4] or spark://HOST:7077");
        }
        if (requested != null && (requested.equals("yarn") || requested.startsWith("k8s"))) {
            throw new BadInputException("--master " + requested + " needs spark-submit: spark-submit --master "
                    + requested + " sweep-driver/target/gsc-sweep.jar run SPEC --out URI");
        }
        return requested == null ? "local[*]" : requested;
    }

    /** That of a platform which calls us from its own JVM. Asking loads Spark, so it is not asked under bin/gsc. */
    public static Optional<SparkContext> hostsContext() {
        return System.getProperty("gsc.launcher") != null || SparkEnv.get() == null
                ? Optional.empty()
                : Optional.of(SparkContext.getOrCreate());
    }

    /** YARN then takes an application that starts no Spark context, or calls exit, for a failure. */
    public static boolean isDriverOnCluster() {
        return "cluster".equals(System.getProperty("spark.submit.deployMode"));
    }

    /** Whether tasks run in the driver's own JVM. */
    public static boolean isInProcess(String master) {
        return master.matches("local(\\[.*)?");
    }

    public static SparkConf configuration(String master, String name) {
        HadoopSettings.nameAnUnknownUser();
        SparkConf configuration = new SparkConf().setMaster(master);
        // spark-submit names an application after its main class unless it is told a name.
        if (configuration.get("spark.app.name", "org.gscsweep").startsWith("org.gscsweep")) {
            configuration.setAppName("gsc " + name);
        }
        configuration.setIfMissing("spark.ui.showConsoleProgress", "false");
        if (System.getProperty("log4j2.configurationFile") == null
                && System.getProperty("log4j.configurationFile") == null) {
            configuration.setIfMissing("spark.log.level", "WARN");
        }
        // The web UI listens on every interface, and lets anyone kill a job. Whoever turns it on still gets no kill
        // link.
        configuration.setIfMissing("spark.ui.enabled", "false").setIfMissing("spark.ui.killEnabled", "false");
        if (master.startsWith("local") || isClusterOnThisMachine(master, configuration)) {
            configuration
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.driver.host", "127.0.0.1");
        }
        if (master.startsWith("local")) {
            configuration
                    .setIfMissing("spark.broadcast.compress", "false")
                    .setIfMissing("spark.metrics.staticSources.enabled", "false")
                    .setIfMissing("spark.metrics.executorMetricsSource.enabled", "false");
        }
        if (isInProcess(master)) {
            // After Ctrl-Z or sleep, Spark would give up its only executor, which cannot have died alone.
            configuration
                    .setIfMissing("spark.storage.blockManagerHeartbeatTimeoutMs", "3650d")
                    .setIfMissing("spark.rpc.askTimeout", "3650d");
        } else if (System.getProperty(SUBMITTED_MASTER) == null) {
            configuration.setJars(new String[] {ownJar()});
        }
        return configuration;
    }

    /** Executors on this machine reach the driver by loopback. An address that the user gave says that some are elsewhere. */
    private static boolean isClusterOnThisMachine(String master, SparkConf configuration) {
        return LOOPBACK_MASTER.matcher(master).matches()
                && System.getProperty(SUBMITTED_MASTER) == null
                && !configuration.contains("spark.driver.host")
                && System.getenv("SPARK_LOCAL_IP") == null;
    }

    /**
     * Gives the context that this JVM already has, or starts one for a sweep.
     *
     * @param heapForAPoint the bytes that the largest needs, which is asked only where it decides the executors'
     */
    public static JavaSparkContext start(String master, String name, DoubleSupplier heapForAPoint) {
        // Every job names its number of partitions, and without this key Spark's default is its count of cores.
        SparkConf configuration = configuration(master, name).remove("spark.default.parallelism");
        // An executor fetches each job's code from its peers. The driver has it too, so a silent peer is soon given up.
        configuration
                .setIfMissing("spark.shuffle.io.connectionCreationTimeout", "5s")
                .setIfMissing("spark.shuffle.io.connectionTimeout", "10s")
                .setIfMissing("spark.shuffle.io.maxRetries", "0");
        if (master.startsWith("spark://") && System.getProperty(SUBMITTED_MASTER) == null && SparkEnv.get() == null) {
            configuration
                    .setIfMissing("spark.executor.extraJavaOptions", "-XX:+UseParallelGC")
                    .setIfMissing("spark.executorEnv.OPENBLAS_NUM_THREADS", "1");
            if (!configuration.contains(EXECUTOR_MEMORY)) {
                configuration.set(
                        EXECUTOR_MEMORY,
                        ExecutorMemory.megabytes(
                                        heapForAPoint.getAsDouble(), ExecutorMemory.workersOf(master, configuration))
                                + "m");
            }
        }
        return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(configuration));
    }

    private static String ownJar() {
        try {
            return Path.of(SparkStart.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toUri()
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
