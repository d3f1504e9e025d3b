package org.gscsweep.driver.solve;

import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.method.Solution;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.GaussianState;
import org.jspecify.annotations.Nullable;

/** A point that has been attempted, as rows. */
public final class PointResult {
    private static final Parameter[] PARAMETERS = Parameter.values();
    private static final Measure[] MEASURES = Measure.values();

    private final Point point;
    private final String id;
    private final Map<Measure, Object> measures;
    private final @Nullable Solution solution;

    PointResult(Point point, Map<Measure, Object> measures, @Nullable Solution solution) {
        this.point = point;
        this.measures = measures;
        this.solution = solution;
        id = point.id();
    }

    public Status status() {
        return Status.of(measures.get(Measure.STATUS));
    }

    /** Null if the point does not have it. */
    public @Nullable Object measure(Measure measure) {
        return measures.get(measure);
    }

    public String message() {
        return measures.getOrDefault(Measure.MESSAGE, "").toString();
    }

    public Optional<GaussianState> equilibrium() {
        return Optional.ofNullable(solution).flatMap(Solution::equilibrium);
    }

    /** Of {@code points}. */
    public @Nullable Object[] row() {
        @Nullable Object[] row = new Object[1 + PARAMETERS.length + MEASURES.length];
        int column = 0;
        row[column++] = id;
        for (Parameter parameter : PARAMETERS) {
            row[column++] = point.column(parameter);
        }
        for (Measure measure : MEASURES) {
            Object value = measures.get(measure);
            row[column++] = value instanceof Double real && !Double.isFinite(real) ? null : value;
        }
        return row;
    }

    /** Only a converged point has rows in the optional tables. */
    public boolean hasRows(Table table) {
        return table == Table.POINTS || (status() == Status.CONVERGED && Methods.fills(table, point.template()));
    }

    public void write(Table table, RowSink sink) {
        if (table == Table.POINTS) {
            sink.accept(row());
        } else if (solution != null && hasRows(table)) {
            solution.write(table, id, sink);
        }
    }
}
