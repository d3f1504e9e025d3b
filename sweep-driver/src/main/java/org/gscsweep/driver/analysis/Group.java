package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.method.Method;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.table.Measure;
import org.jspecify.annotations.Nullable;

/** Some points of a cloud, in order. */
public final class Group {
    private final PointCloud cloud;
    private final int[] rows;
    private final int from;
    private final int to;

    Group(PointCloud cloud, int[] rows, int from, int to) {
        this.cloud = cloud;
        this.rows = rows;
        this.from = from;
        this.to = to;
    }

    public PointCloud cloud() {
        return cloud;
    }

    public int size() {
        return to - from;
    }

    /** The cloud's number for its k-th point. */
    public int row(int k) {
        return rows[from + k];
    }

    /** At its first point. */
    public @Nullable Object value(Parameter parameter) {
        return cloud.value(parameter, row(0));
    }

    /** Of its first point. */
    public Method method() {
        return cloud.method(row(0));
    }

    public double number(Parameter parameter, int k) {
        return cloud.number(parameter, row(k));
    }

    public double number(Measure measure, int k) {
        return cloud.number(measure, row(k));
    }

    /** The stretches in which none of these parameters changes. */
    public List<Group> splitBy(List<Parameter> parameters) {
        return split(parameters.stream().map(cloud::column).toList());
    }

    List<Group> split(List<CodedColumn> keys) {
        List<CodedColumn> columns = keys.stream().filter(CodedColumn::varies).toList();
        List<Group> parts = new ArrayList<>();
        for (int start = from, end = from + 1; start < to; end++) {
            if (end == to || differ(columns, rows[start], rows[end])) {
                parts.add(new Group(cloud, rows, start, end));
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
