package org.gscsweep.driver.points.point;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Conditions that were given one by one. */
final class ConditionList implements Conditions {
    private final double[][] rows;

    /** Only sorted rows can be searched. */
    ConditionList(double[][] rows) {
        this.rows = rows;
    }

    @Override
    public long size() {
        return rows.length;
    }

    @Override
    public double[] at(int index) {
        return rows[index];
    }

    @Override
    public int indexOf(double[] values) {
        return Arrays.binarySearch(rows, values, Arrays::compare);
    }

    @Override
    public long weight() {
        return (long) rows.length * Parameter.CONDITIONS.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConditionList list && Arrays.deepEquals(rows, list.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
