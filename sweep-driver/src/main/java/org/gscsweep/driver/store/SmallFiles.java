package org.gscsweep.driver.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.points.table.Table;

/** Decides which published files to merge, so that tables stay at tens of files and no row is copied often. */
public final class SmallFiles {
    private static final long SMALL_BYTES = 16 << 20;
    private static final long MERGED_BYTES = 64 << 20;
    private static final int FILES_FOR_A_MERGE = 48;
    private static final int MOST_FILES_IN_A_MERGE = 256;
    private static final int FILES_LEFT_AT_THE_END = 24;

    private record FileFamily(Table table, boolean unconverged) {}

    private final Map<FileFamily, List<DataFile>> files = new HashMap<>();

    private SmallFiles() {}

    /** It holds for as long as the caller replaces no files but those that it takes from here. */
    public static SmallFiles in(Snapshot snapshot) throws IOException {
        SmallFiles small = new SmallFiles();
        for (Table table : Table.values()) {
            if (table != Table.RUNS) {
                snapshot.files(table).forEach(small::add);
            }
        }
        return small;
    }

    public void add(DataFile file) {
        if (file.bytes() < SMALL_BYTES) {
            files.computeIfAbsent(new FileFamily(file.table(), file.holdsUnconverged()), kind -> new ArrayList<>())
                    .add(file);
        }
    }

    /** During a run: groups of many files of like size. They are forgotten; add what replaces them. */
    public List<List<DataFile>> takeCrowded() {
        List<List<DataFile>> groups = new ArrayList<>();
        for (List<DataFile> ofKind : files.values()) {
            if (ofKind.size() >= FILES_FOR_A_MERGE) {
                Map<Integer, List<DataFile>> bySize = new HashMap<>();
                for (DataFile file : ofKind) {
                    int powerOfEight = Long.numberOfLeadingZeros(file.bytes()) / 3;
                    bySize.computeIfAbsent(powerOfEight, key -> new ArrayList<>())
                            .add(file);
                }
                bySize.values().stream()
                        .filter(tier -> tier.size() >= FILES_FOR_A_MERGE)
                        .forEach(tier -> take(tier, ofKind, groups));
            }
        }
        return groups;
    }

    /** After a run: all the small files of any table that has too many. */
    public List<List<DataFile>> takeRemaining() {
        List<List<DataFile>> groups = new ArrayList<>();
        for (List<DataFile> ofKind : files.values()) {
            if (ofKind.size() > FILES_LEFT_AT_THE_END) {
                take(new ArrayList<>(ofKind), ofKind, groups);
            }
        }
        return groups;
    }

    private static void take(List<DataFile> chosen, List<DataFile> from, List<List<DataFile>> groups) {
        chosen.sort(Comparator.comparingLong(DataFile::bytes));
        for (int start = 0, end; start < chosen.size() - 1; start = end) {
            long bytes = 0;
            for (end = start;
                    end < Math.min(chosen.size(), start + MOST_FILES_IN_A_MERGE) && bytes < MERGED_BYTES;
                    end++) {
                bytes += chosen.get(end).bytes();
            }
            List<DataFile> group = List.copyOf(chosen.subList(start, end));
            groups.add(group);
            from.removeAll(group);
        }
    }
}
