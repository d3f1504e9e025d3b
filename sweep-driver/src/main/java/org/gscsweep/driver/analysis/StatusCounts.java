package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.PointColumns;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Snapshot;

/** How many points ended in each way, and the first of those that did not converge. */
public record StatusCounts(Map<Status, Long> counts, List<Failure> failures) {
    public record Failure(String id, String status, String point, String message) {}

    public static StatusCounts of(Snapshot snapshot, int mostFailures) throws IOException {
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        for (Status status : Status.values()) {
            counts.put(status, 0L);
        }
        snapshot.scan(
                Table.POINTS, List.of(Measure.STATUS.column()), row -> counts.merge(Status.of(row[0]), 1L, Long::sum));
        PointColumns fields = new PointColumns(Measure.STATUS, Measure.MESSAGE);
        List<Failure> failures = new ArrayList<>();
        for (DataFile file : snapshot.files(Table.POINTS)) {
            if (file.holdsUnconverged() && failures.size() < mostFailures) {
                snapshot.scan(file, fields.columns(), row -> {
                    if (failures.size() < mostFailures) {
                        failures.add(new Failure(
                                fields.id(row),
                                Status.of(fields.get(row, Measure.STATUS)).text(),
                                Point.describe(fields.parameters(row)),
                                Objects.toString(fields.get(row, Measure.MESSAGE), "")));
                    }
                });
            }
        }
        return new StatusCounts(counts, failures);
    }

    public long unconverged() {
        return counts.getOrDefault(Status.NOT_CONVERGED, 0L) + counts.getOrDefault(Status.FAILED, 0L);
    }
}
