package org.gscsweep.driver.point;

import java.io.Serializable;
import java.util.stream.IntStream;

/** Consecutive points of a grid that share a shape. They are made only when asked for. */
public final class Slab implements Serializable {
    private final Shape shape;
    private final Conditions conditions;
    private final int start;
    private final int skipped;
    private final int size;

    Slab(Shape shape, Conditions conditions, int start) {
        this(shape, conditions, start, 0, (int) conditions.size());
    }

    private Slab(Shape shape, Conditions conditions, int start, int skipped, int size) {
        this.shape = shape;
        this.conditions = conditions;
        this.start = start;
        this.skipped = skipped;
        this.size = size;
    }

    public Shape shape() {
        return shape;
    }

    /** The grid index of its first point. */
    public int start() {
        return start;
    }

    /** One past the grid index of its last point. */
    public int end() {
        return start + size;
    }

    public int size() {
        return size;
    }

    public Point point(int gridIndex) {
        return new Point(shape, conditions.at(gridIndex - start + skipped));
    }

    /** The points between two grid indices, in whichever form is smaller to send. */
    public Slab part(int from, int to) {
        if ((long) (to - from) * Parameter.CONDITIONS.size() >= conditions.weight()) {
            return new Slab(shape, conditions, from, from - start + skipped, to - from);
        }
        double[][] rows =
                IntStream.range(from, to).mapToObj(i -> point(i).conditions()).toArray(double[][]::new);
        return new Slab(shape, new ConditionList(rows), from);
    }

    /** The grid index of a whole slab's point with these conditions; negative if it has none. */
    int indexOf(double[] values) {
        int index = conditions.indexOf(values);
        return index < 0 ? -1 : start + index;
    }
}
