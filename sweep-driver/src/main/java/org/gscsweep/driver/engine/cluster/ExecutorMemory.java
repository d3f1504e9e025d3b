package org.gscsweep.driver.engine.cluster;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.DeployMessages;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Option;
import scala.reflect.ClassTag$;

/** The heap to ask of a standalone cluster, whose default is 1 GB for all of a worker's cores. */
final class ExecutorMemory {
    private static final Logger LOG = LoggerFactory.getLogger(ExecutorMemory.class);
    private static final int USUAL_MEGABYTES = 1024;
    // Spark and the Parquet writers need this beside the points' share.
    private static final int MEGABYTES_BESIDE = 128;

    record Worker(int cores, int megabytes) {}

    private ExecutorMemory() {}

    /**
     * In megabytes: room for the largest point on every core, as far as the workers have it. A worker that could not hold even one such point gets no
     * executor, unless none could. Then that point becomes a failed row.
     */
    static int megabytes(double heapForAPoint, List<Worker> workers) {
        int least = forPoints(heapForAPoint);
        int wanted = Math.max(
                USUAL_MEGABYTES,
                forPoints(heapForAPoint
                        * workers.stream().mapToInt(Worker::cores).max().orElse(1)));
        int largest = workers.stream().mapToInt(Worker::megabytes).max().orElse(wanted);
        return Math.min(
                wanted,
                workers.stream()
                        .mapToInt(Worker::megabytes)
                        .filter(offer -> offer >= least)
                        .min()
                        .orElse(largest));
    }

    private static int forPoints(double bytes) {
        return (int) Math.min(Integer.MAX_VALUE / 2.0, Math.ceil(bytes * 1.15 / (1 << 20)) + MEGABYTES_BESIDE);
    }

    /** Spark has no public call for this. It is used only by bin/gsc, whose Spark is that of the build. Empty if the master does not answer. */
    static List<Worker> workersOf(String master, SparkConf settings) {
        SparkConf quick = settings.clone()
                .set("spark.rpc.askTimeout", "5s")
                .set("spark.rpc.lookupTimeout", "5s")
                .set("spark.rpc.io.connectionCreationTimeout", "5s");
        RpcEnv client = RpcEnv.create(
                "gsc",
                "localhost",
                0,
                quick,
                new SecurityManager(quick, Option.empty(), SecurityManager.$lessinit$greater$default$3()),
                true);
        try {
            DeployMessages.MasterStateResponse state = client.setupEndpointRef(
                            RpcAddress.fromSparkURL(master), "Master")
                    .askSync(
                            DeployMessages.RequestMasterState$.MODULE$,
                            ClassTag$.MODULE$.apply(DeployMessages.MasterStateResponse.class));
            return Arrays.stream(state.workers())
                    .map(worker -> new Worker(worker.cores(), worker.memory()))
                    .toList();
        } catch (Exception e) {
            // Starting the context will say what is wrong, or find another of several masters.
            LOG.debug("The master did not list its workers", e);
            return List.of();
        } finally {
            client.shutdown();
        }
    }
}
