package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Transition.Width;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/**
 * The width of a sampled or learnt collapse. Differences of noisy slopes would give no curvature, so neighbouring rows are joined by one smooth
 * step, which is fitted to their energies and to their slopes together.
 *
 * <p>With z = (u0 − centre)/scale and r = √(1 + z²), the slope is a sum of 1, z, the step z/r, and 1/r, which skews the step. On the
 * theories' exact curves, that form gives the width to within a few per cent.
 */
final class SampledWidth {
    private static final int FEWEST_ROWS = 7;
    private static final int FEWEST_IN_THE_PEAK = 2;
    // The fit takes the rows within this many widths of the peak.
    private static final double WINDOW = 2.5;
    private static final int NARROWINGS = 2;
    private static final double ERROR_OF_THE_FORM = 0.05;
    // The networks' errors as docs/accuracy.md has them: in kT for a monomer, and as shares of the slope and of the
    // width.
    private static final double LEARNT_ENERGY_ERROR = 0.02;
    private static final double LEARNT_SLOPE_ERROR = 0.04;
    private static final double LEARNT_WIDTH_ERROR = 0.1;
    private static final double WIDEST_USEFUL_ERROR = 0.35;
    private static final int RESAMPLES = 24;
    private static final int PLACES = 1000;
    private static final double TOLERANCE = 1e-3;
    private static final int PARAMETERS = 7;

    /** The energy and its slope at one u0, both for one monomer. */
    record Row(Sample energy, Sample slope, boolean isLearnt) {
        double u0() {
            return energy.x();
        }
    }

    /** The deepest place of a fitted curvature, and the distance between the places where it has half that depth; NaN if it has not both. */
    private record Peak(double u0, double width, double misfit) {}

    private SampledWidth() {}

    /** Those that were sampled, and those that the networks gave. */
    static List<Row> rowsOf(PointGroup scan) {
        double monomers = scan.number(Measure.MONOMERS, 0);
        IntToDoubleFunction u0 = k -> scan.number(Measure.DE_DU0_ERROR, k) > 0
                        || scan.results().solver(scan.row(k)).equals(Methods.LEARNT)
                ? scan.number(Parameter.U0, k)
                : Double.NaN;
        List<Sample> energies = Sample.of(scan, u0, Measure.ENERGY);
        List<Sample> slopes = Sample.of(scan, u0, Measure.DE_DU0);
        return IntStream.range(0, slopes.size())
                .mapToObj(k -> new Row(
                        perMonomer(energies.get(k), monomers, LEARNT_ENERGY_ERROR * monomers),
                        perMonomer(
                                slopes.get(k),
                                monomers,
                                LEARNT_SLOPE_ERROR * Math.abs(slopes.get(k).y())),
                        !slopes.get(k).isStatistical()))
                .toList();
    }

    private static Sample perMonomer(Sample value, double monomers, double errorIfLearnt) {
        return new Sample(
                value.x(), value.y() / monomers, (value.isStatistical() ? value.error() : errorIfLearnt) / monomers);
    }

    /** @param theta where the size falls fastest, which lies near the peak */
    static Width of(List<Row> scan, double theta) {
        if (scan.isEmpty()) {
            return unknown(
                    "that needs a sampled or learnt `de_du0` through the collapse; use `method: auto` or `mc`, in a new directory if these rows are old");
        }
        List<Row> rows = scan;
        Peak peak = new Peak(theta, span(rows) / 2, 0);
        for (int pass = 0; pass <= NARROWINGS; pass++) {
            rows = within(scan, peak, WINDOW);
            if (rows.size() < FEWEST_ROWS) {
                return unknown("the scan is too coarse near the collapse; use a finer step there");
            }
            peak = fit(rows, peak);
            if (Double.isNaN(peak.width)) {
                return unknown("the scan ends before the curvature has halved; widen it");
            }
        }
        if (within(rows, peak, 0.5).size() < FEWEST_IN_THE_PEAK) {
            return unknown("the scan is too coarse near the collapse; use a finer step there");
        }
        double noise = spread(rows, peak) * Math.sqrt(Math.max(1, peak.misfit / (2 * rows.size() - PARAMETERS)));
        return noise < WIDEST_USEFUL_ERROR * peak.width
                ? new Width.Known(
                        peak.width,
                        Math.hypot(
                                noise,
                                (rows.stream().anyMatch(Row::isLearnt) ? LEARNT_WIDTH_ERROR : ERROR_OF_THE_FORM)
                                        * peak.width))
                : unknown("the slopes are too noisy; ask for more precision");
    }

    private static Width unknown(String reason) {
        return new Width.Unknown(reason, List.of());
    }

    private static double span(List<Row> rows) {
        return rows.get(rows.size() - 1).u0() - rows.get(0).u0();
    }

    private static List<Row> within(List<Row> rows, Peak peak, double widths) {
        return rows.stream()
                .filter(row -> Math.abs(row.u0() - peak.u0) <= widths * peak.width)
                .toList();
    }

    /** The rms change of the width when the rows are drawn again within their errors. A draw with no width counts as off by a whole one. */
    private static double spread(List<Row> rows, Peak peak) {
        Random random = new Random(1);
        UnaryOperator<Sample> redrawn =
                each -> new Sample(each.x(), each.y() + each.error() * random.nextGaussian(), each.error());
        double squares = 0;
        for (int draw = 0; draw < RESAMPLES; draw++) {
            double width = fit(
                            rows.stream()
                                    .map(row ->
                                            new Row(redrawn.apply(row.energy), redrawn.apply(row.slope), row.isLearnt))
                                    .toList(),
                            peak)
                    .width;
            squares += Math.pow(Double.isNaN(width) ? peak.width : width - peak.width, 2);
        }
        return Math.sqrt(squares / RESAMPLES);
    }

    /** Only the centre and the scale enter other than linearly, so only they are searched for. */
    private static Peak fit(List<Row> rows, Peak guess) {
        DoubleUnaryOperator centreFor = scale -> Brent.minimum(
                centre -> Step.through(rows, centre, scale).misfit,
                guess.u0 - guess.width / 2,
                guess.u0 + guess.width / 2,
                TOLERANCE * guess.width);
        double scale = Math.exp(Brent.minimum(
                log -> Step.through(rows, centreFor.applyAsDouble(Math.exp(log)), Math.exp(log)).misfit,
                Math.log(guess.width / 12),
                Math.log(2 * guess.width),
                TOLERANCE));
        Step step = Step.through(rows, centreFor.applyAsDouble(scale), scale);

        double spacing = span(rows) / PLACES;
        double[] curvature = IntStream.rangeClosed(0, PLACES)
                .mapToDouble(k -> step.curvature(rows.get(0).u0() + k * spacing))
                .toArray();
        int deepest = new ArrayRealVector(curvature).getMinIndex();
        IntPredicate isInThePeak = k -> k >= 0 && k <= PLACES && curvature[k] < curvature[deepest] / 2;
        long below = IntStream.iterate(deepest, isInThePeak, k -> k - 1).count();
        long above = IntStream.iterate(deepest, isInThePeak, k -> k + 1).count();
        boolean isWhole = below > 0 && below <= deepest && above <= PLACES - deepest;
        return new Peak(
                rows.get(0).u0() + deepest * spacing,
                isWhole ? (double) (below + above - 1) * spacing : Double.NaN,
                step.misfit);
    }

    /** The weights are those of the energy's constant, and then of the slope's four terms. */
    private record Step(double centre, double scale, RealVector weights, double misfit) {
        static Step through(List<Row> rows, double centre, double scale) {
            double[][] terms = new double[2 * rows.size()][];
            double[] values = new double[terms.length];
            for (int k = 0; k < rows.size(); k++) {
                Row row = rows.get(k);
                double z = (row.u0() - centre) / scale;
                double r = Math.hypot(1, z);
                terms[2 * k] = MathArrays.scale(
                        scale / row.energy.error(), new double[] {1, z, z * z / 2, r, Math.log(z + r)});
                values[2 * k] = row.energy.y() / row.energy.error();
                terms[2 * k + 1] = MathArrays.scale(1 / row.slope.error(), new double[] {0, 1, z, z / r, 1 / r});
                values[2 * k + 1] = row.slope.y() / row.slope.error();
            }
            RealMatrix matrix = new Array2DRowRealMatrix(terms, false);
            RealVector wanted = new ArrayRealVector(values, false);
            RealVector weights = new QRDecomposition(matrix).getSolver().solve(wanted);
            return new Step(
                    centre, scale, weights, Math.pow(matrix.operate(weights).getDistance(wanted), 2));
        }

        double curvature(double u0) {
            double z = (u0 - centre) / scale;
            return (weights.getEntry(2) + (weights.getEntry(3) - weights.getEntry(4) * z) / Math.pow(1 + z * z, 1.5))
                    / scale;
        }
    }
}
