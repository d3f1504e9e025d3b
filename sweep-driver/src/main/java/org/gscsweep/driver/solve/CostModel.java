package org.gscsweep.driver.solve;

import java.util.Set;
import org.gscsweep.driver.point.Architecture;
import org.gscsweep.driver.point.GridSegment;
import org.gscsweep.driver.point.Method;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;

/** The likely time and memory of a point on one recent core with the tuned back end, fitted to the benchmark. */
public final class CostModel {
    private static final int SAMPLES = 12;
    private static final double POOR_SOLVENT = 3;
    private static final double MONTE_CARLO_BUDGET = 1200;
    private static final double SECONDS_FOR_A_ROW = 3e-7;
    private static final double SECONDS_FOR_A_POINTS_ROW = 1.5e-5;
    private static final double GOLDEN_FRACTION = 0.6180339887498949;

    private CostModel() {}

    /** The mean over a segment, from a sample that no period of its axes can bias. */
    public static double meanSeconds(GridSegment segment, Set<Table> outputs) {
        int samples = Math.min(SAMPLES, segment.size());
        double sum = 0;
        for (int k = 0; k < samples; k++) {
            int offset = samples == segment.size() ? k : (int) ((k + 1) * GOLDEN_FRACTION % 1 * segment.size());
            sum += SECONDS_FOR_A_POINTS_ROW + seconds(segment.point(segment.start() + offset));
        }
        double writing = 0;
        for (Table output : outputs) {
            writing += SECONDS_FOR_A_ROW * (double) output.rowsFor(segment.template());
        }
        if (outputs.contains(Table.FORM_FACTOR)) {
            writing += 1e-8 * Table.WAVE_NUMBERS * pairClasses(segment.template());
        }
        return sum / samples + writing;
    }

    public static double seconds(Point point) {
        return switch (point.template().method()) {
            case GSC -> equilibrium(point, point.number(Parameter.U0));
            case KINETICS -> equilibrium(point, point.number(Parameter.U0_START)) + quench(point);
            case MC -> monteCarlo(point);
        };
    }

    private static double equilibrium(Point point, double u0) {
        PointTemplate template = point.template();
        double collapse = 1 + Math.min(1.2, Math.max(0, u0 - 1) / 3);
        double descent = collapse * coil(template);
        boolean stiff = point.number(Parameter.STIFFNESS) > 0;
        boolean charged = point.number(Parameter.BJERRUM) > 0 && point.number(Parameter.CHARGE) != 0;
        boolean mixed = template.composition() != null;
        boolean thorough = template.search() == Search.THOROUGH;
        double a = point.number(Parameter.A);
        if (!thorough && (template.search() == Search.SINGLE || (u0 <= 1.5 * a && !(mixed && charged)))) {
            return descent;
        }
        if (!thorough && !stiff && (u0 < POOR_SOLVENT || !(mixed || charged))) {
            return mixed || charged || a * Math.pow(point.number(Parameter.KAPPA), 1.5) < 0.6 ? 3.5 * descent : descent;
        }
        double n = (double) template.monomers();
        double irregular = n <= fullSpaceLimit(template) || template.representation() == Representation.DENSE
                ? collapse * blockSeconds(n)
                : 0;
        return 25 * descent + (thorough ? 120 : 30) * irregular;
    }

    /** One descent to a swollen state, with its slope. */
    private static double coil(PointTemplate template) {
        double n = (double) template.monomers();
        if (template.representation() == Representation.RING) {
            return 5e-6 + 4.7e-8 * n * Math.pow(Math.log(n), 1.45) * transformPenalty(template.monomers());
        }
        double blockCost = template.representation() == Representation.STAR
                ? 2.7
                : template.representation() == Representation.DENSE ? 0.9 : 1.9;
        return 3e-5 + 5e-8 * n + blockCost * blockSeconds((double) template.blockSize());
    }

    private static double blockSeconds(double rows) {
        return (3.4e-7 + 1.8e-9 * rows) * rows * rows;
    }

    /** A Fourier transform is slower for a length with large prime factors. */
    private static double transformPenalty(long length) {
        long rest = length;
        for (int factor = 2; factor <= 5; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return length <= 200 ? 1 : 1 + Math.min(length <= 520 ? 0.7 : 3.5, (double) rest / 60);
    }

    /** A rate costs about a tenth of a descent, and a state comes to rest after a number of them that grows as N. */
    private static double quench(Point point) {
        PointTemplate template = point.template();
        double[] times = template.times();
        double untilRest =
                (template.representation() == Representation.RING ? 110 : 300) * (double) template.monomers();
        return coil(template)
                / 9
                * (20 * times.length + Math.min(untilRest, 1200 + 400 * Math.sqrt(times[times.length - 1])));
    }

    private static double monteCarlo(Point point) {
        double n = (double) point.template().monomers();
        double u0 = point.number(Parameter.U0);
        boolean soft = u0 > 0 || point.number(Parameter.BJERRUM) > 0;
        double sweeps = Math.max(
                5000, (1 + 3 * point.number(Parameter.STIFFNESS)) / Math.pow(point.number(Parameter.PRECISION), 2));
        sweeps = Math.max(
                sweeps,
                u0 > POOR_SOLVENT ? 10 * n * n : point.template().architecture() == Architecture.STAR ? 70 * n : 0);
        return Math.min(MONTE_CARLO_BUDGET, sweeps * n * (3.5e-7 + (soft ? 1.1e-8 * n : 0)));
    }

    /** Heap and native memory together. */
    public static double bytes(PointTemplate template) {
        double n = (double) template.monomers();
        if (template.method() == Method.MC) {
            return 400 * n;
        }
        double m = (double) template.blockSize();
        double own = m == 0
                ? 200 * n * Math.min(2, transformPenalty(template.monomers()))
                : 40 * n + (blocks(template) * 80 + 16) * m * m;
        double fullSpace = template.representation() != Representation.DENSE
                        && template.search() == Search.THOROUGH
                        && n <= fullSpaceLimit(template)
                ? 96 * n * n
                : 0;
        return (own + fullSpace) * (template.method() == Method.KINETICS ? 2.5 : 1);
    }

    private static int fullSpaceLimit(PointTemplate template) {
        return template.search() == Search.THOROUGH ? 1200 : 400;
    }

    private static int blocks(PointTemplate template) {
        return template.representation() == Representation.DENSE ? 1 : 2;
    }

    private static double pairClasses(PointTemplate template) {
        double m = (double) template.blockSize();
        return m == 0 ? (double) template.monomers() / 2 : blocks(template) * m * m / 2;
    }
}
