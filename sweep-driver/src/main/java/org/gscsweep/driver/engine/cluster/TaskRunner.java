package org.gscsweep.driver.engine.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.RunFailedException;

/** Runs work as RDD partitions, in the order submitted, and hands back each result as it arrives. Serves one thread. */
public final class TaskRunner implements Closeable {
    /** ExecutorWork for an executor, and what the driver does with its result. */
    public record Task<R extends Serializable>(ExecutorWork<R> work, Class<R> resultType, Consumer<R> onDone) {
        private void complete(Serializable result) {
            onDone.accept(resultType.cast(result));
        }
    }

    private record Envelope(long number, Serializable content) implements Serializable {}

    private final JavaSparkContext context;
    // A context that was there before is its owner's to stop.
    private final boolean ownsTheContext;
    private final ResultAccumulator results = new ResultAccumulator();
    private final Map<Long, Task<?>> outstanding = new HashMap<>();
    private final List<Future<Void>> jobs = new ArrayList<>();
    private final ClusterWatch watch = new ClusterWatch(System::nanoTime);
    private final int coresForATask;
    private long submitted;

    public TaskRunner(String master, String name, DoubleSupplier heapForAPoint) {
        ownsTheContext = SparkEnv.get() == null;
        context = SparkStart.start(master, name, heapForAPoint);
        context.sc().addSparkListener(watch);
        context.sc().register(results);
        coresForATask = context.getConf().getInt("spark.task.cpus", 1);
    }

    /** How many tasks can run at once. It changes as executors come and go. */
    public int cores() {
        return Math.max(1, context.defaultParallelism() / coresForATask);
    }

    /** What a user should hear of the cluster, since the last call. */
    public List<String> news() {
        // The driver counts as one, and has no tasks unless it is in this process.
        return watch.news(() ->
                context.isLocal() || context.sc().getExecutorMemoryStatus().size() > 1);
    }

    public int outstanding() {
        return outstanding.size();
    }

    /** Starts one job, with a partition for each task. Jobs overlap, so there is no idle gap between them. */
    public void submit(List<? extends Task<?>> tasks) {
        if (tasks.isEmpty()) {
            return;
        }
        List<byte[]> partitions = new ArrayList<>();
        for (Task<?> task : tasks) {
            outstanding.put(++submitted, task);
            partitions.add(JavaSerialisation.write(new Envelope(submitted, task.work())));
        }
        jobs.add(context.parallelize(partitions, partitions.size()).foreachAsync(new Runner(results)));
    }

    /** Waits for at least one result, or for the timeout, and completes all tasks whose results are there. */
    public void collect(Duration timeout) throws IOException {
        try {
            List<byte[]> letters = new ArrayList<>();
            byte[] first = results.value().poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (first == null) {
                requireNoFailure();
                return;
            }
            letters.add(first);
            results.value().drainTo(letters);
            for (byte[] letter : letters) {
                Envelope result = JavaSerialisation.read(letter, Envelope.class);
                Task<?> task = outstanding.remove(result.number());
                if (task != null) {
                    task.complete(result.content());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** Throws if a job has failed. */
    public void requireNoFailure() {
        for (Iterator<Future<Void>> running = jobs.iterator(); running.hasNext(); ) {
            Future<Void> job = running.next();
            if (job.isDone()) {
                running.remove();
                try {
                    job.get();
                } catch (ExecutionException | InterruptedException e) {
                    throw new RunFailedException(Causes.rootCause(e), e);
                }
            }
        }
    }

    @Override
    public void close() {
        if (!outstanding.isEmpty()) {
            jobs.forEach(job -> job.cancel(true));
        }
        context.sc().removeSparkListener(watch);
        if (ownsTheContext) {
            context.close();
        }
    }

    private record Runner(ResultAccumulator results) implements VoidFunction<byte[]> {
        @Override
        public void call(byte[] partition) throws IOException {
            Envelope order = JavaSerialisation.read(partition, Envelope.class);
            TaskContext attempt = TaskContext.get();
            Serializable result = ((ExecutorWork<?>) order.content()).run(attempt::isInterrupted);
            results.add(JavaSerialisation.write(new Envelope(order.number(), result)));
        }
    }
}
