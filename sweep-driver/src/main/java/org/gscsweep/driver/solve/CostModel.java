package org.gscsweep.driver.solve;

import java.util.Set;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.GridSegment;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Table;

/** The likely time and memory of a point on one core: what its method says, and the making and writing of its rows. */
public final class CostModel {
    private static final int SAMPLES = 12;
    private static final double SECONDS_FOR_A_PAIR_AT_A_WAVE_NUMBER = 1e-8;
    private static final double SECONDS_FOR_A_ROW = 3e-7;
    private static final double SECONDS_FOR_A_POINTS_ROW = 1.5e-5;
    private static final double GOLDEN_FRACTION = 0.6180339887498949;

    private CostModel() {}

    /** The mean over a segment, from a sample that no period of its axes can bias. */
    public static double meanSeconds(GridSegment segment, Set<Table> outputs, int frames) {
        int samples = Math.min(SAMPLES, segment.size());
        double sum = 0;
        for (int k = 0; k < samples; k++) {
            int offset = samples == segment.size() ? k : (int) ((k + 1) * GOLDEN_FRACTION % 1 * segment.size());
            sum += SECONDS_FOR_A_POINTS_ROW + seconds(segment.point(segment.start() + offset));
        }
        return sum / samples
                + outputs.stream()
                        .mapToDouble(table -> rowSeconds(table, segment.template(), frames))
                        .sum();
    }

    private static double rowSeconds(Table table, PointTemplate template, int frames) {
        double summing = table == Table.FORM_FACTOR
                ? SECONDS_FOR_A_PAIR_AT_A_WAVE_NUMBER * template.outline().pairClasses()
                : 0;
        return (SECONDS_FOR_A_ROW + summing) * (double) Methods.rows(table, template, frames);
    }

    /** Without its rows. */
    public static double seconds(Point point) {
        return Methods.sizeLimit(point.template()).isExceeded()
                ? 0
                : Methods.of(point.template()).seconds(point);
    }

    /** Heap and native memory together. */
    public static double bytes(PointTemplate template) {
        return Methods.sizeLimit(template).isExceeded()
                ? 0
                : Methods.of(template).bytes(template);
    }
}
