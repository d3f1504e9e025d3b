package org.gscsweep.driver.points.point;

import java.io.Serializable;
import java.util.stream.IntStream;

/** Consecutive points of a grid that share a template. They are made only when asked for. */
public final class GridSegment implements Serializable {
    private final PointTemplate template;
    private final Conditions conditions;
    private final int start;
    private final int skipped;
    private final int size;

    GridSegment(PointTemplate template, Conditions conditions, int start) {
        this(template, conditions, start, 0, (int) conditions.size());
    }

    private GridSegment(PointTemplate template, Conditions conditions, int start, int skipped, int size) {
        this.template = template;
        this.conditions = conditions;
        this.start = start;
        this.skipped = skipped;
        this.size = size;
    }

    public PointTemplate template() {
        return template;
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
        return new Point(template, conditions.at(gridIndex - start + skipped));
    }

    /** The points between two grid indices, in whichever form is smaller to send. */
    public GridSegment part(int from, int to) {
        if ((long) (to - from) * Parameter.CONDITIONS.size() >= conditions.weight()) {
            return new GridSegment(template, conditions, from, from - start + skipped, to - from);
        }
        double[][] rows =
                IntStream.range(from, to).mapToObj(i -> point(i).conditions()).toArray(double[][]::new);
        return new GridSegment(template, new ConditionList(rows), from);
    }
}
