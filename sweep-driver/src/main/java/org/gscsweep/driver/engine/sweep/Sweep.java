package org.gscsweep.driver.engine.sweep;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.gscsweep.driver.analysis.Refinement;
import org.gscsweep.driver.analysis.SpotCheck;
import org.gscsweep.driver.analysis.WarningCounts;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.Release;
import org.gscsweep.driver.engine.cluster.LazyCluster;
import org.gscsweep.driver.engine.cluster.SparkStart;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.table.RunField;
import org.gscsweep.driver.points.table.RunStatus;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.Publisher;
import org.gscsweep.driver.store.ResultDirectory;
import org.gscsweep.driver.store.RunLog;
import org.gscsweep.driver.store.SmallFiles;
import org.gscsweep.driver.store.Upgrade;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of a spec against a directory, from taking the lease to its row in {@code runs}. */
public final class Sweep {
    private static final Logger LOG = LoggerFactory.getLogger(Sweep.class);
    private static final DateTimeFormatter RUN_TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Spec spec;
    private final SweepOptions options;
    private final Progress progress;
    private final BooleanSupplier cancelled;
    private final Publisher publisher;
    private final RunTotals totals = new RunTotals();
    private final LazyCluster cluster;
    private final SequenceNames names;
    private final Instant started = Instant.now();
    private boolean startRecorded;

    private Sweep(
            Spec spec,
            SweepOptions options,
            Progress progress,
            BooleanSupplier cancelled,
            LazyCluster cluster,
            Publisher publisher) {
        this.spec = spec;
        this.options = options;
        this.progress = progress;
        this.cancelled = cancelled;
        this.cluster = cluster;
        this.publisher = publisher;
        names = new SequenceNames(publisher, progress::notice);
    }

    /** Solves what the directory lacks. When {@code cancelled} turns true, ends in a CancellationException. */
    public static RunTotals run(Spec spec, SweepOptions options, Progress progress, BooleanSupplier cancelled)
            throws IOException {
        Inputs.of(spec.inputs()).requireSparedByARun(options.out());
        String runId = RUN_TIME.format(Instant.now()) + "-"
                + UUID.randomUUID().toString().substring(0, 6);
        try (LazyCluster cluster = new LazyCluster(
                        options.master(),
                        spec.name(),
                        () -> SweepCost.heapForTheLargest(spec.grid(), spec.outputs(), spec.frames()));
                Publisher publisher =
                        Publisher.open(ResultDirectory.openOrCreate(options.out()), runId, progress::notice)) {
            return new Sweep(spec, options, progress, cancelled, cluster, publisher).runAndRecord();
        }
    }

    private RunTotals runAndRecord() throws IOException {
        try {
            solveAll();
            record(RunStatus.FINISHED, null);
            return totals;
        } catch (IOException | RuntimeException e) {
            try {
                boolean interrupted = e instanceof CancellationException;
                record(
                        interrupted ? RunStatus.INTERRUPTED : RunStatus.FAILED,
                        interrupted ? null : Causes.rootCause(e));
            } catch (IOException | RuntimeException alsoFailed) {
                LOG.warn("The end of the run could not be recorded", alsoFailed);
                e.addSuppressed(alsoFailed);
            }
            throw e;
        } finally {
            // Tasks must end before the publisher clears their files away.
            cluster.stop();
        }
    }

    private void solveAll() throws IOException {
        publisher.recordInputs(spec.inputs());
        Backlog backlog = backlog(spec.grid());
        if (backlog.pending() > 0) {
            // Before Spark's thread starts: two threads that initialise Hadoop, logging and native libraries can
            // deadlock.
            recordStart();
            if (SparkStart.isInProcess(options.master())) {
                options.settings().backendHere();
            }
            cluster.start();
        }
        Upgrade.run(publisher, progress::notice, cancelled);
        solve(backlog);
        if (spec.refinement().isPresent()) {
            refine(new Refinement(spec.grid(), spec.refinement().getAsDouble()));
        }
        if (spec.checks() > 0) {
            check(new SpotCheck(publisher.snapshot(), spec.grid(), spec.checks()));
        }
        names.noticeOtherNames(spec.grid());
        SmallFiles smallFiles = SmallFiles.in(publisher.snapshot());
        List<List<DataFile>> groups = smallFiles.takeRemaining();
        if (!groups.isEmpty()) {
            dispatcher(smallFiles).compact(groups);
        }
        totals.setWarnings(WarningCounts.of(publisher.snapshot()));
    }

    private void refine(Refinement refinement) throws IOException {
        for (Grid more = refinement.next(publisher.snapshot());
                more.size() > 0;
                more = refinement.next(publisher.snapshot())) {
            solve(backlog(more));
        }
        refinement.shortcomings().forEach(progress::notice);
    }

    /** Its points are not the spec's, so they have no output tables, and one that fails does not fail the run. */
    private void check(SpotCheck check) throws IOException {
        Grid points = check.points();
        if (points.size() > 0 && options.retryFailed()) {
            forgetUnconverged(points);
        }
        Backlog backlog = Backlog.of(points, Set.of(), publisher.snapshot());
        if (backlog.pending() > 0) {
            progress.notice("checking " + NumberText.count(backlog.pending(), "point") + " by Monte Carlo");
            recordStart();
            new Dispatcher(
                            cluster.runner(),
                            publisher,
                            SmallFiles.in(publisher.snapshot()),
                            new RunTotals(),
                            progress,
                            cancelled)
                    .solve(backlog, Set.of(), options.settings());
        }
        totals.setCheck(check.result(publisher.snapshot()));
    }

    private Backlog backlog(Grid grid) throws IOException {
        if (options.retryFailed()) {
            forgetUnconverged(grid);
        }
        Backlog backlog = Backlog.of(grid, spec.outputs(), publisher.snapshot());
        backlog.repeats().forEach(progress::notice);
        totals.plan(backlog);
        return backlog;
    }

    private void forgetUnconverged(Grid grid) throws IOException {
        List<DataFile> files = publisher.snapshot().files(Table.POINTS).stream()
                .filter(DataFile::holdsUnconverged)
                .toList();
        if (!files.isEmpty()) {
            publisher.replace(publisher.staging().merge(files, row -> Backlog.indexOf(grid, row) < 0));
        }
    }

    private void solve(Backlog backlog) throws IOException {
        names.update(backlog.grid(), cancelled);
        if (backlog.pending() > 0) {
            recordStart();
            // Listed afresh for each round, since retrying and renaming replace files in between.
            dispatcher(SmallFiles.in(publisher.snapshot()))
                    .solve(backlog, spec.outputs(), options.settings().withFrames(spec.frames()));
        }
    }

    private Dispatcher dispatcher(SmallFiles smallFiles) {
        return new Dispatcher(cluster.runner(), publisher, smallFiles, totals, progress, cancelled);
    }

    private void recordStart() throws IOException {
        if (!startRecorded) {
            startRecorded = true;
            record(RunStatus.RUNNING, null);
        }
    }

    private void record(RunStatus status, @Nullable String message) throws IOException {
        Map<RunField, Object> run = new EnumMap<>(RunField.class);
        run.put(RunField.RUN_ID, publisher.staging().runId());
        run.put(RunField.NAME, spec.name());
        run.put(RunField.STATUS, status.text());
        run.put(RunField.STARTED_AT, started);
        run.put(RunField.MASTER, options.master());
        run.put(RunField.VERSION, Release.version());
        run.put(RunField.GIT_COMMIT, Release.commit());
        run.put(RunField.SPARK_VERSION, Release.sparkVersion());
        run.put(RunField.JAVA_VERSION, System.getProperty("java.version"));
        run.put(RunField.SPEC, spec.text());
        totals.describe(run);
        if (status == RunStatus.RUNNING) {
            run.remove(RunField.BACKEND);
        } else {
            run.put(RunField.ENDED_AT, Instant.now());
        }
        if (message != null) {
            run.put(RunField.MESSAGE, message);
        }
        if (!spec.overrides().isEmpty()) {
            run.put(RunField.OVERRIDES, String.join("\n", spec.overrides()));
        }
        RunLog.record(publisher, run);
    }
}
