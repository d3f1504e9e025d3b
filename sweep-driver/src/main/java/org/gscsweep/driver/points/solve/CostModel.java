package org.gscsweep.driver.points.solve;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.OutputSizes;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.internal.cost.Cost;

/** The likely time and memory of a point on one core: what its method says, and the making and writing of its rows. */
public final class CostModel {
    private static final int SAMPLES = 12;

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
            Point point = segment.point(segment.start() + offset);
            sum += SECONDS_FOR_A_POINTS_ROW
                    + seconds(point)
                    + ofOutputs(point, outputs, frames).seconds();
        }
        return sum / samples;
    }

    private static Cost ofOutputs(Point point, Collection<Table> outputs, int frames) {
        Cost sum = new Cost(
                outputs.isEmpty() ? 0 : Methods.of(point.template()).secondsBeforeTables(point, filled(point, outputs)),
                0);
        for (Table table : outputs) {
            long rows = OutputSizes.rows(table, point.template(), frames);
            if (rows > 0) {
                sum = sum.plus(OutputSizes.cost(table, point, frames))
                        .plus(new Cost(SECONDS_FOR_A_ROW * (double) rows, 0));
            }
        }
        return sum;
    }

    private static List<Table> filled(Point point, Collection<Table> outputs) {
        return outputs.stream()
                .filter(table -> Methods.fills(table, point.template()))
                .toList();
    }

    /** Without its rows. */
    public static double seconds(Point point) {
        return Methods.sizeLimit(point.template()).isExceeded()
                ? 0
                : Methods.of(point.template()).seconds(point);
    }

    /** Heap and native memory together. */
    public static double bytes(Point point, Collection<Table> outputs, int frames) {
        PointTemplate template = point.template();
        return Methods.sizeLimit(template).isExceeded()
                ? 0
                : Methods.of(template).bytes(point)
                        + ofOutputs(point, outputs, frames).bytes();
    }
}
