package org.gscsweep.driver.engine.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.driver.points.point.PointIdSet;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.PointColumns;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Which points of a grid each wanted table already holds, at one bit a point. Stored rows are looked up in the grid,
 * so the cost follows what is stored and not the size of the grid.
 */
public final class Backlog {
    private static final PointColumns FIELDS = new PointColumns(Measure.STATUS);

    private final Grid grid;
    private final Map<Table, BitSet> held = new EnumMap<>(Table.class);
    private final BitSet stored = new BitSet();
    private final BitSet unconverged = new BitSet();
    private final BitSet inOtherCalibrations = new BitSet();
    private final Set<String> otherCalibrations = new TreeSet<>();
    private BitSet done = new BitSet();

    /** With nothing stored yet. */
    public Backlog(Grid grid, Set<Table> outputs) {
        this.grid = grid;
        held.put(Table.POINTS, stored);
        outputs.forEach(output -> held.put(output, new BitSet()));
    }

    public static Backlog of(Grid grid, Set<Table> outputs, Snapshot snapshot) throws IOException {
        Backlog backlog = new Backlog(grid, outputs);
        Map<Table, Output> storedOutputs = new EnumMap<>(Table.class);
        for (Map.Entry<Table, BitSet> entry : backlog.held.entrySet()) {
            if (entry.getKey() != Table.POINTS) {
                storedOutputs.put(entry.getKey(), new Output(snapshot, entry.getKey(), entry.getValue()));
            }
        }
        snapshot.scan(Table.POINTS, FIELDS.columns(), row -> {
            int index = indexOf(grid, row);
            if (index >= 0) {
                backlog.stored.set(index);
                backlog.unconverged.set(index, !FIELDS.isConverged(row));
            } else {
                backlog.noteOtherCalibration(FIELDS.parameters(row));
            }
            storedOutputs.values().forEach(output -> output.match(FIELDS.id(row), index));
        });
        backlog.done = (BitSet) backlog.stored.clone();
        storedOutputs.forEach((table, output) -> {
            backlog.completeFrom(table, output);
            backlog.done.and(output.held);
        });
        return backlog;
    }

    /** The grid index of a row of {@code points}, of which only the id and the parameters are read. */
    static int indexOf(Grid grid, @Nullable Object[] row) {
        return grid.indexOf(FIELDS.id(row), FIELDS.parameters(row));
    }

    private void noteOtherCalibration(Function<Parameter, @Nullable Object> columns) {
        if (columns.apply(Parameter.CALIBRATION) instanceof String old) {
            // A later release may have stored a model or a method that this one lacks.
            Object current = Models.ALL.stream()
                    .filter(model -> model.name().equals(columns.apply(Parameter.MODEL)))
                    .flatMap(model -> Methods.ALL.stream()
                            .filter(method -> method.name().equals(columns.apply(Parameter.METHOD)))
                            .flatMap(method -> Methods.calibration(method, model).stream()))
                    .findFirst()
                    .orElse(old);
            Function<Parameter, @Nullable Object> today =
                    parameter -> parameter == Parameter.CALIBRATION ? current : columns.apply(parameter);
            int index = current.equals(old) ? -1 : grid.indexOf(PointId.of(today), today);
            if (index >= 0) {
                inOtherCalibrations.set(index);
                otherCalibrations.add(old);
            }
        }
    }

    /** Why points that the directory seems to hold are solved again. */
    public List<String> repeats() {
        BitSet recalibrated = (BitSet) inOtherCalibrations.clone();
        recalibrated.andNot(stored);
        int lackingOutputs = stored.cardinality() - done();
        List<String> reasons = new ArrayList<>();
        if (!recalibrated.isEmpty()) {
            reasons.add("solving again " + NumberText.count(recalibrated.cardinality(), "point")
                    + " that the directory holds in another calibration ("
                    + String.join(", ", otherCalibrations)
                    + "); both rows are kept, and the column `calibration` tells them apart");
        }
        if (lackingOutputs > 0) {
            reasons.add("solving again " + NumberText.count(lackingOutputs, "point")
                    + " for output tables that they lack; their rows in `points` stay as they are");
        }
        return reasons;
    }

    private void completeFrom(Table table, Output output) {
        output.held.or(unconverged);
        for (GridSegment segment : grid.segments()) {
            if (!Methods.fills(table, segment.template())) {
                output.held.set(segment.start(), segment.end());
            } else if (output.matched < output.ids.size()) {
                // A file of points was removed, and its outputs must not be stored a second time.
                for (int i = stored.nextClearBit(segment.start()); i < segment.end(); i = stored.nextClearBit(i + 1)) {
                    output.held.set(i, output.ids.contains(segment.point(i).id()));
                }
            }
        }
    }

    public Grid grid() {
        return grid;
    }

    public int done() {
        return done.cardinality();
    }

    public int pending() {
        return grid.size() - done();
    }

    /** Among those that are done. */
    public int unconverged() {
        return unconverged.cardinality();
    }

    public int pending(int from, int to) {
        return to - from - done.get(from, to).cardinality();
    }

    /** The points between two grid indices that a table lacks. */
    public int missing(Table table, int from, int to) {
        return to - from - held.getOrDefault(table, done).get(from, to).cardinality();
    }

    /** How many points in a row are pending from one grid index, up to another. */
    int pendingRun(int from, int to) {
        int next = done.nextSetBit(from);
        return (next < 0 ? to : Math.min(next, to)) - from;
    }

    int nextPending(int from) {
        return done.nextClearBit(from);
    }

    /** For each wanted table, the points from one grid index to another that it holds, numbered from the first. */
    Map<Table, BitSet> held(int from, int to) {
        Map<Table, BitSet> part = new EnumMap<>(Table.class);
        held.forEach((table, bits) -> part.put(table, bits.get(from, to)));
        return part;
    }

    private static final class Output {
        final PointIdSet ids;
        final BitSet held;
        int matched;

        Output(Snapshot snapshot, Table table, BitSet held) throws IOException {
            this.held = held;
            ids = snapshot.ids(table);
        }

        void match(String id, int index) {
            if (ids.contains(id)) {
                matched++;
                if (index >= 0) {
                    held.set(index);
                }
            }
        }
    }
}
