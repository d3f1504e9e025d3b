package org.gscsweep.driver.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.RunFailedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The right to write to a directory. Each contender creates a file of its own and then looks for others, which needs
 * no atomic rename. A holder that has died, or has stopped its heartbeat, loses its file; since it checks for that
 * file before each commit, taking it from a run that was only paused is safe too.
 */
final class Lease implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);
    private static final Duration BEAT = Duration.ofSeconds(2);
    private static final Duration EXPIRY = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final String LEASE = ".lease";
    private static final String HEARTBEAT = ".beat";

    /** Times are by the file system's clock. */
    private record Tenure(LeaseHolder holder, Path path, long since, long lastBeat) {
        boolean isDead(long now) {
            return holder.hasEnded() || now - lastBeat > EXPIRY.toMillis();
        }

        /** Two signs must agree, since a process id is used again. */
        boolean isPlainlyAlive() {
            return holder.isVisible() && !isDead(System.currentTimeMillis());
        }
    }

    private final DirectoryLayout layout;
    private final LeaseHolder holder;
    private final Path path;
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "gsc-lease");
        thread.setDaemon(true);
        return thread;
    });

    private Lease(DirectoryLayout layout, String runId) {
        this.layout = layout;
        holder = LeaseHolder.thisProcess(runId);
        path = new Path(layout.locks(), holder.encoded() + LEASE);
    }

    static Lease acquire(DirectoryLayout layout, String runId, Consumer<String> notices) throws IOException {
        Lease lease = new Lease(layout, runId);
        try {
            layout.fileSystem().mkdirs(layout.locks());
            layout.fileSystem().create(lease.path, false).close();
            long period = BEAT.toMillis();
            var unused = lease.heart.scheduleWithFixedDelay(lease::beat, period, period, TimeUnit.MILLISECONDS);
            lease.outlastRivals(notices);
            return lease;
        } catch (IOException | RuntimeException e) {
            try (lease) {
                throw e;
            }
        }
    }

    /**
     * A reader writes nothing, so it cannot learn the file system's time, and its own clock may be far off. Unless the
     * holder is a process that it can see, it watches for a heartbeat.
     */
    static Set<String> liveRuns(DirectoryLayout layout) throws IOException {
        Set<String> live = new HashSet<>();
        Map<Path, Long> firstSeen = new HashMap<>();
        long deadline = System.nanoTime() + BEAT.multipliedBy(3).toNanos();
        while (true) {
            boolean undecided = false;
            for (Tenure claim : claims(layout)) {
                long firstBeat = firstSeen.computeIfAbsent(claim.path(), path -> claim.lastBeat());
                if (claim.lastBeat() != firstBeat || claim.isPlainlyAlive()) {
                    live.add(claim.holder().runId());
                } else {
                    undecided |= !claim.holder().hasEnded();
                }
            }
            if (!undecided || System.nanoTime() > deadline) {
                return live;
            }
            pause();
        }
    }

    private static List<Tenure> claims(DirectoryLayout layout) throws IOException {
        List<FileStatus> files = layout.list(layout.locks());
        Map<Path, Long> modified = new HashMap<>();
        files.forEach(file -> modified.put(file.getPath(), file.getModificationTime()));
        return files.stream()
                .filter(file -> file.getPath().getName().endsWith(LEASE))
                .map(file -> new Tenure(
                        LeaseHolder.decode(file.getPath().getName()),
                        file.getPath(),
                        file.getModificationTime(),
                        modified.getOrDefault(file.getPath().suffix(HEARTBEAT), file.getModificationTime())))
                .toList();
    }

    private void outlastRivals(Consumer<String> notices) throws IOException {
        long mine = layout.fileSystem().getFileStatus(path).getModificationTime();
        long start = System.nanoTime();
        boolean told = false;
        for (List<Tenure> rivals = rivals(); !rivals.isEmpty(); rivals = rivals()) {
            long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            for (Tenure rival : rivals) {
                // Of two that start together the younger gives up at once, and the elder gives it time to.
                boolean elder = rival.since() != mine
                        ? rival.since() < mine
                        : rival.path().compareTo(path) < 0;
                if (rival.isDead(mine + waited)) {
                    LOG.warn("Taking over the lease of {}, which has stopped", rival.holder());
                    layout.delete(rival.path());
                    layout.delete(rival.path().suffix(HEARTBEAT));
                } else if (rival.lastBeat() > mine + (elder ? 0 : 3 * BEAT.toMillis())) {
                    throw new RunFailedException("another run is writing to this directory (" + rival.holder()
                            + "); wait for it to end, or choose another --out");
                } else if (!told && waited > 2 * BEAT.toMillis()) {
                    notices.accept("waiting up to " + EXPIRY.toSeconds() + " s to be sure that " + rival.holder()
                            + " has stopped");
                    told = true;
                }
            }
            pause();
        }
    }

    private List<Tenure> rivals() throws IOException {
        return claims(layout).stream()
                .filter(claim -> !claim.holder().equals(holder))
                .toList();
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(POLL.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** The heartbeat is a separate file, so that it cannot bring back a lease that was taken away. */
    private synchronized void beat() {
        try {
            if (!heart.isShutdown()) {
                try (var out = layout.fileSystem().create(path.suffix(HEARTBEAT), true)) {
                    out.write('\n');
                }
            }
        } catch (IOException | RuntimeException missedBeat) {
            // A lasting fault stops the next commit.
            LOG.warn("A heartbeat of {} failed; the next one tries again", holder, missedBeat);
        }
    }

    void requireHeld() throws IOException {
        if (!layout.fileSystem().exists(path)) {
            throw new RunFailedException("another run took over this directory while this one was not responding");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        heart.shutdown();
        try {
            layout.delete(path);
        } finally {
            layout.delete(path.suffix(HEARTBEAT));
        }
    }
}
