package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.jspecify.annotations.Nullable;

/** Some points of the results, in order. */
public final class PointGroup {
    private final ConvergedPoints results;
    private final int[] rows;
    private final int from;
    private final int to;

    PointGroup(ConvergedPoints results, int[] rows, int from, int to) {
        this.results = results;
        this.rows = rows;
        this.from = from;
        this.to = to;
    }

    public ConvergedPoints results() {
        return results;
    }

    public int size() {
        return to - from;
    }

    /** The row, among the results, of its k-th point. */
    public int row(int k) {
        return rows[from + k];
    }

    /** At its first point. */
    public @Nullable Object value(Parameter parameter) {
        return results.value(parameter, row(0));
    }

    /** Of its first point. */
    public Method method() {
        return results.method(row(0));
    }

    public double number(Parameter parameter, int k) {
        return results.number(parameter, row(k));
    }

    public double number(Measure measure, int k) {
        return results.number(measure, row(k));
    }

    /** The stretches in which none of these parameters changes. */
    public List<PointGroup> splitBy(List<Parameter> parameters) {
        return split(parameters.stream().map(results::column).toList());
    }

    List<PointGroup> split(List<CodedColumn> keys) {
        List<CodedColumn> columns = keys.stream().filter(CodedColumn::varies).toList();
        List<PointGroup> parts = new ArrayList<>();
        for (int start = from, end = from + 1; start < to; end++) {
            if (end == to || differ(columns, rows[start], rows[end])) {
                parts.add(new PointGroup(results, rows, start, end));
                start = end;
            }
        }
        return parts;
    }

    private static boolean differ(List<CodedColumn> columns, int first, int second) {
        for (CodedColumn column : columns) {
            if (column.code(first) != column.code(second)) {
                return true;
            }
        }
        return false;
    }
}
