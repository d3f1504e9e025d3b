package org.gscsweep.driver.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RunField;
import org.gscsweep.driver.points.table.RunStatus;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;

/** The {@code runs} table, which is small enough to be kept as one file and rewritten whole. */
public final class RunLog {

    private static final RunField[] FIELDS = RunField.values();

    private RunLog() {}

    /** Oldest first. A run that is marked as running, and so has not counted its points, has them counted here. */
    public static List<Map<RunField, Object>> read(Snapshot snapshot) throws IOException {
        List<Map<RunField, Object>> runs = stored(snapshot);
        if (runs.stream().anyMatch(RunLog::isMarkedRunning)) {
            countPoints(snapshot, runs);
        }
        return runs;
    }

    public static boolean isMarkedRunning(Map<RunField, Object> run) {
        return RunStatus.RUNNING.text().equals(run.get(RunField.STATUS));
    }

    public static RunField countOf(Status status) {
        return RunField.valueOf(status.name());
    }

    /** Adds or updates a run. The lease shows that any other that is marked as running has died. */
    public static void record(Publisher publisher, Map<RunField, Object> run) throws IOException {
        Snapshot snapshot = publisher.snapshot();
        List<Map<RunField, Object>> runs = stored(snapshot);
        runs.removeIf(other -> Objects.equals(other.get(RunField.RUN_ID), run.get(RunField.RUN_ID)));
        if (runs.stream().anyMatch(RunLog::isMarkedRunning)) {
            countPoints(snapshot, runs);
            runs.stream()
                    .filter(RunLog::isMarkedRunning)
                    .forEach(dead -> dead.put(RunField.STATUS, RunStatus.INTERRUPTED.text()));
        }
        runs.add(run);
        try (ParquetSink sink = publisher.staging().newReplacement(Table.RUNS, snapshot.files(Table.RUNS))) {
            runs.forEach(
                    each -> sink.accept(Arrays.stream(FIELDS).map(each::get).toArray()));
            publisher.replace(sink.finish());
        }
    }

    private static List<Map<RunField, Object>> stored(Snapshot snapshot) throws IOException {
        List<Map<RunField, Object>> runs = new ArrayList<>();
        snapshot.scan(Table.RUNS, Table.RUNS.columns(), row -> {
            Map<RunField, Object> run = new EnumMap<>(RunField.class);
            for (int i = 0; i < row.length; i++) {
                Object value = row[i];
                if (value != null) {
                    run.put(FIELDS[i], value);
                }
            }
            runs.add(run);
        });
        return runs;
    }

    private static void countPoints(Snapshot snapshot, List<Map<RunField, Object>> runs) throws IOException {
        Map<List<Object>, Long> counts = new HashMap<>();
        snapshot.scan(
                Table.POINTS,
                List.of(Measure.RUN_ID.column(), Measure.STATUS.column()),
                row -> counts.merge(Arrays.asList(row[0], row[1]), 1L, Long::sum));
        for (Map<RunField, Object> run : runs) {
            if (isMarkedRunning(run)) {
                for (Status status : Status.values()) {
                    run.put(
                            countOf(status),
                            counts.getOrDefault(Arrays.asList(run.get(RunField.RUN_ID), status.text()), 0L));
                }
            }
        }
    }

    /** The names of the specs whose last run has not finished, so that the directory may lack some of their points. */
    public static List<String> unfinished(Snapshot snapshot) throws IOException {
        Map<Object, Object> lastStatus = new LinkedHashMap<>();
        stored(snapshot)
                .forEach(run ->
                        lastStatus.put(run.getOrDefault(RunField.NAME, ""), run.getOrDefault(RunField.STATUS, "")));
        lastStatus.values().removeIf(RunStatus.FINISHED.text()::equals);
        return lastStatus.keySet().stream().map(String::valueOf).toList();
    }
}
