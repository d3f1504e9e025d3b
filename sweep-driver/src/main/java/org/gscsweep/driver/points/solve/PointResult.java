package org.gscsweep.driver.points.solve;

import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.points.method.Solution;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** A point that has been attempted, as its row of {@code points}. */
public final class PointResult {
    private static final Parameter[] PARAMETERS = Parameter.values();
    private static final Measure[] MEASURES = Measure.values();

    private final Point point;
    private final String id;
    private final Map<Measure, Object> measures;
    private final @Nullable Solution solution;
    private final Map<Table, String> failedTables;

    PointResult(
            Point point,
            String id,
            Map<Measure, Object> measures,
            @Nullable Solution solution,
            Map<Table, String> failedTables) {
        this.failedTables = failedTables;
        this.point = point;
        this.measures = measures;
        this.solution = solution;
        this.id = id;
    }

    public Point point() {
        return point;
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

    /** Why each of these optional tables could not be made, although the row converged. */
    public Map<Table, String> failedTables() {
        return failedTables;
    }

    /** Whether the rows that were written to an optional table are all of them. */
    public boolean hasWhole(Table table) {
        return status() == Status.CONVERGED && !failedTables.containsKey(table);
    }

    /** Empty if it failed. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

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

    /** NaN for null. */
    public double number(Measure measure) {
        return measure(measure) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** One standard error of a column: the sampler's noise, or the theory's error. It is NaN if neither is known. */
    public double error(Measure measure) {
        double own = measure.error().map(this::number).orElse(Double.NaN);
        if (!Double.isNaN(own)) {
            return own;
        }
        // Of the sampler's sizes only `re` has no error of its own.
        return number(measure)
                * (measure == Measure.RE && measure(Measure.THEORY_ERROR) == null
                        ? error(Measure.RE2) / number(Measure.RE2) / 2
                        : measure.shareOfTheoryError() * number(Measure.THEORY_ERROR));
    }
}
