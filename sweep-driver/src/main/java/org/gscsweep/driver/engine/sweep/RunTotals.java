package org.gscsweep.driver.engine.sweep;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gscsweep.driver.analysis.SpotCheck;
import org.gscsweep.driver.analysis.WarningCounts;
import org.gscsweep.driver.points.table.RunField;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.store.RunLog;

/** What a run has done so far. */
public final class RunTotals {
    private final Map<Status, Long> counts = new EnumMap<>(Status.class);
    private final Set<String> backends = new TreeSet<>();
    private final Set<String> fallbackReasons = new TreeSet<>();
    private WarningCounts warnings = WarningCounts.NONE;
    private SpotCheck.Result check = SpotCheck.Result.NONE;
    private long points;
    private long alreadyDone;
    private long alreadyUnconverged;
    private long lackingTables;

    void plan(Backlog backlog) {
        points += backlog.grid().size();
        alreadyDone += backlog.done();
        alreadyUnconverged += backlog.unconverged();
    }

    void add(BatchResult receipt, Progress progress) {
        receipt.counts().forEach((status, count) -> counts.merge(status, count, Long::sum));
        lackingTables += receipt.lackingTables();
        receipt.failures().forEach(progress::failure);
        backends.add(receipt.backend());
        receipt.slowPaths().stream().filter(fallbackReasons::add).forEachOrdered(progress::notice);
    }

    void setWarnings(WarningCounts inDirectory) {
        warnings = inDirectory;
    }

    void setCheck(SpotCheck.Result result) {
        check = result;
    }

    public SpotCheck.Result check() {
        return check;
    }

    /** Of the whole directory, as the run left it. */
    public WarningCounts warnings() {
        return warnings;
    }

    public long points() {
        return points;
    }

    public long alreadyDone() {
        return alreadyDone;
    }

    /** Whatever the outcome. */
    public long attempted() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Of the spec's points, in this run or an earlier one. */
    public long unconverged() {
        return alreadyUnconverged + attempted() - counts.getOrDefault(Status.CONVERGED, 0L);
    }

    /** How many converged points have an optional table that failed. */
    public long lackingTables() {
        return lackingTables;
    }

    public String backends() {
        return String.join("+", backends);
    }

    void describe(Map<RunField, Object> run) {
        run.put(RunField.POINTS, points);
        run.put(RunField.ALREADY_DONE, alreadyDone);
        for (Status status : Status.values()) {
            run.put(RunLog.countOf(status), counts.getOrDefault(status, 0L));
        }
        run.put(RunField.BACKEND, backends.isEmpty() ? "none" : backends());
        if (!fallbackReasons.isEmpty()) {
            run.put(RunField.BACKEND_NOTE, String.join("; ", fallbackReasons));
        }
    }
}
