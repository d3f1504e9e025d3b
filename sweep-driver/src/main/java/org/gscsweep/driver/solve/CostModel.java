package org.gscsweep.driver.solve;

import java.util.Set;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.Shape;
import org.gscsweep.driver.point.Slab;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Representation;

/** The likely time and memory of a point on one recent core with the tuned back end, fitted to the benchmark. */
public final class CostModel {
    private static final int SAMPLES = 12;
    private static final double SECONDS_FOR_A_ROW = 3e-7;
    private static final double GOLDEN_FRACTION = 0.6180339887498949;

    private CostModel() {}

    /** The mean over a slab, from a sample that no period of its axes can bias. */
    public static double meanSeconds(Slab slab, Set<Table> outputs) {
        int samples = Math.min(SAMPLES, slab.size());
        double sum = 0;
        for (int k = 0; k < samples; k++) {
            int offset = samples == slab.size() ? k : (int) ((k + 1) * GOLDEN_FRACTION % 1 * slab.size());
            sum += seconds(slab.point(slab.start() + offset));
        }
        double writing = 0;
        for (Table output : outputs) {
            writing += SECONDS_FOR_A_ROW * (double) output.rowsFor(slab.shape());
        }
        if (outputs.contains(Table.FORM_FACTOR)) {
            writing += 1e-8 * Table.WAVE_NUMBERS * pairClasses(slab.shape());
        }
        return sum / samples + writing;
    }

    public static double seconds(Point point) {
        Shape shape = point.shape();
        double collapse = 1 + Math.min(2, point.number(Parameter.U0) / 4);
        double n = (double) shape.monomers();
        if (shape.representation() == Representation.RING) {
            return 2e-5 + collapse * 6e-8 * n * Math.pow(Math.log(n), 1.45);
        }
        double m = (double) shape.blockSize();
        return 3e-5 + 5e-8 * n + collapse * blocks(shape) * (3.2e-7 * m * m + 2e-9 * m * m * m);
    }

    /** Heap and native memory together. */
    public static double bytes(Shape shape) {
        double n = (double) shape.monomers();
        if (shape.representation() == Representation.RING) {
            return 200 * n;
        }
        double m = (double) shape.blockSize();
        return 40 * n + (blocks(shape) * 72 + 16) * m * m;
    }

    private static int blocks(Shape shape) {
        return shape.representation() == Representation.DENSE ? 1 : 2;
    }

    private static double pairClasses(Shape shape) {
        double m = (double) shape.blockSize();
        return m == 0 ? (double) shape.monomers() / 2 : blocks(shape) * m * m / 2;
    }
}
