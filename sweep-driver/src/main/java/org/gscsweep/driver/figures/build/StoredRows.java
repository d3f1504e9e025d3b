package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.points.point.PointIdSet;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;

/** The rows of an optional table, for some points of the results. */
record StoredRows(ConvergedPoints results, Snapshot snapshot, Table table, PointIdSet ids) {
    static StoredRows of(ConvergedPoints results, Snapshot snapshot, Table table) throws IOException {
        return new StoredRows(results, snapshot, table, snapshot.ids(table));
    }

    boolean has(int point) {
        return ids.contains(results.id(point));
    }

    /** Those that have rows, in order of their parameters. */
    List<Integer> points() {
        return ids.size() == 0
                ? List.of()
                : results.groupsAlong(List.of()).stream()
                        .map(point -> point.row(0))
                        .filter(this::has)
                        .toList();
    }

    /** Hands over each row of a chosen point, as the numbers after its id. */
    void read(List<Integer> points, BiConsumer<Integer, double[]> action) throws IOException {
        Map<String, Integer> chosen = new HashMap<>();
        points.forEach(point -> chosen.put(results.id(point), point));
        double[] numbers = new double[table.columns().size() - 1];
        snapshot.scan(table, table.columns(), row -> {
            Integer point = chosen.get(String.valueOf(row[0]));
            if (point != null) {
                Arrays.setAll(numbers, i -> row[i + 1] instanceof Number number ? number.doubleValue() : Double.NaN);
                action.accept(point, numbers);
            }
        });
    }
}
