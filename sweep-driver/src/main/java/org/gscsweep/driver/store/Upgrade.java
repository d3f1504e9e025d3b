package org.gscsweep.driver.store;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.table.Table;

/**
 * Rewrites each file that lacks a column, so that plain Parquet readers see one schema. It goes by the files and not by
 * the format version, and each file is one swap, so an upgrade that was cut short simply goes on.
 */
public final class Upgrade {
    // Each holds a row group that is being read and one that is being written.
    private static final int MOST_FILES_AT_ONCE = 4;
    private static final Duration BETWEEN_NOTICES = Duration.ofSeconds(5);

    private Upgrade() {}

    /** When {@code cancelled} turns true, ends in a CancellationException. */
    public static void run(Publisher publisher, Consumer<String> notices, BooleanSupplier cancelled)
            throws IOException {
        List<DataFile> files = outdatedFiles(publisher.snapshot());
        if (files.isEmpty()) {
            return;
        }
        String all = NumberText.count(files.size(), "file");
        notices.accept("upgrading " + all + " ("
                + NumberText.bytes(files.stream().mapToDouble(DataFile::bytes).sum()) + ") to the columns of format "
                + FormatMarker.VERSION
                + "; it is safe to interrupt");
        int atOnce = Math.min(MOST_FILES_AT_ONCE, Runtime.getRuntime().availableProcessors());
        long lastNotice = System.nanoTime();
        for (int done = 0; done < files.size(); done += atOnce) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (System.nanoTime() - lastNotice > BETWEEN_NOTICES.toNanos()) {
                notices.accept("upgraded " + NumberText.count(done) + " of " + all);
                lastNotice = System.nanoTime();
            }
            Queue<DataFile> staged = new ConcurrentLinkedQueue<>();
            ConcurrentFileOperations.forEach(
                    files.subList(done, Math.min(files.size(), done + atOnce)),
                    file -> staged.add(publisher.staging().merge(List.of(file), row -> true)));
            for (DataFile file : staged) {
                publisher.replace(file);
            }
        }
        notices.accept("upgraded " + all);
    }

    /** Largest first, so that those rewritten together take about as long. */
    private static List<DataFile> outdatedFiles(Snapshot snapshot) throws IOException {
        List<DataFile> outdated = new ArrayList<>();
        for (Table table : Table.values()) {
            snapshot.filesBySchema(table).forEach((schema, files) -> {
                if (!schema.isCurrent()) {
                    outdated.addAll(files);
                }
            });
        }
        outdated.sort(Comparator.comparingLong(DataFile::bytes).reversed());
        return outdated;
    }
}
