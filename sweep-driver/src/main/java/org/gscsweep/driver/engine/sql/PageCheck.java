package org.gscsweep.driver.engine.sql;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.kernel.internal.numerics.cache.UserCache;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks a local table's pages before a query. A small table is checked every time. A file of a large one is checked
 * again when it has been touched, and each day, since a disk can decay without touching it.
 *
 * @param receipts a directory with a file for each large table, which has a line for each file that was found whole
 */
record PageCheck(long mostBytesCheckedEveryTime, Path receipts, LocalDate today) {
    private static final Logger LOG = LoggerFactory.getLogger(PageCheck.class);
    // Checking this much takes under a fifth of the quickest query.
    private static final long SMALL_TABLE_BYTES = 150_000_000;

    static PageCheck standard() {
        return new PageCheck(
                SMALL_TABLE_BYTES, UserCache.directory().resolve("verified"), LocalDate.now(ZoneOffset.UTC));
    }

    /** Returns the files that had to be read, and throws if one is damaged. */
    List<DataFile> verify(Snapshot snapshot, Table table) throws IOException {
        List<DataFile> files = snapshot.files(table);
        if (files.stream().mapToLong(DataFile::bytes).sum() <= mostBytesCheckedEveryTime) {
            snapshot.verifyChecksums(files);
            return files;
        }
        Map<DataFile, String> states = new HashMap<>();
        for (DataFile file : files) {
            states.put(file, state(file));
        }
        byte[] place = files.get(0).path().getParent().toString().getBytes(StandardCharsets.UTF_8);
        Path receipt = receipts.resolve(UUID.nameUUIDFromBytes(place).toString());
        Set<String> whole = read(receipt);
        List<DataFile> unchecked =
                files.stream().filter(file -> !whole.contains(states.get(file))).toList();
        if (!unchecked.isEmpty()) {
            snapshot.verifyChecksums(unchecked);
            write(receipt, states.values());
        }
        return unchecked;
    }

    private String state(DataFile file) throws IOException {
        Path path = Path.of(file.uri().getPath());
        // A program can set the time of modification back, but not this one.
        boolean hasChangeTime =
                path.getFileSystem().supportedFileAttributeViews().contains("unix");
        Object changed = Files.getAttribute(path, hasChangeTime ? "unix:ctime" : "lastModifiedTime");
        return today + " " + changed + " " + file.bytes() + " " + file.name();
    }

    private static Set<String> read(Path receipt) {
        try {
            return Set.copyOf(Files.readAllLines(receipt));
        } catch (NoSuchFileException firstTime) {
            return Set.of();
        } catch (IOException e) {
            LOG.warn("{} cannot be read, so every file is checked", receipt, e);
            return Set.of();
        }
    }

    /** A line that is cut short matches no file, so this need not be atomic. */
    private void write(Path receipt, Iterable<String> lines) {
        try {
            Files.createDirectories(receipts);
            Files.write(receipt, lines);
        } catch (IOException e) {
            LOG.warn("{} cannot be written, so the next query checks every file again", receipt, e);
        }
    }
}
