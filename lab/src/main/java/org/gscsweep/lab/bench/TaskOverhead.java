package org.gscsweep.lab.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.engine.cluster.ExecutorWork;
import org.gscsweep.driver.engine.cluster.TaskRunner;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.ParquetSink;
import org.gscsweep.driver.store.Publisher;
import org.gscsweep.driver.store.ResultDirectory;
import org.gscsweep.driver.store.Staging;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** What a batch costs apart from its solving, which is what limits a large cluster. */
final class TaskOverhead {
    private static final int TASKS = 1000;

    private record Nothing() implements ExecutorWork<Integer> {
        @Override
        public Integer run(BooleanSupplier cancelled) {
            return 0;
        }
    }

    private TaskOverhead() {}

    static void measure(String scratch, Readings readings) throws IOException {
        try (TaskRunner cluster = new TaskRunner("local[1]", "bench", () -> 0)) {
            schedule(cluster);
            readings.add("one batch", "scheduling, both sides", 1e3 * schedule(cluster) / TASKS, "ms");
        }
        try (Publisher publisher =
                Publisher.open(ResultDirectory.openOrCreate(Location.of(scratch)), "bench", notice -> {})) {
            long start = System.nanoTime();
            List<DataFile> files = stage(publisher.staging());
            long staged = System.nanoTime();
            for (DataFile file : files) {
                publisher.publish(List.of(file));
            }
            readings.add("one batch", "writing a file, on the executor", (staged - start) / 1e6 / TASKS, "ms");
            readings.add("one batch", "commit, on the driver", (System.nanoTime() - staged) / 1e6 / TASKS, "ms");
        }
    }

    private static double schedule(TaskRunner cluster) throws IOException {
        long start = System.nanoTime();
        cluster.submit(Collections.nCopies(TASKS, new TaskRunner.Task<>(new Nothing(), Integer.class, result -> {})));
        while (cluster.outstanding() > 0) {
            cluster.collect(Duration.ofSeconds(1));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static List<DataFile> stage(Staging staging) throws IOException {
        List<DataFile> files = new ArrayList<>();
        for (int k = 0; k < TASKS; k++) {
            try (ParquetSink sink = staging.newFile(Table.POINTS)) {
                sink.accept(new Object[] {"id"});
                files.add(sink.finish());
            }
        }
        return files;
    }
}
