package org.gscsweep.driver.figures.model;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * An axis laid over its values.
 *
 * @param ticks the label at each, which is empty at a lesser one
 */
public record Ruler(double least, double most, boolean logarithmic, Map<Double, String> ticks) {
    private static final double MARGIN = 0.04;
    private static final double SMALLEST_IN_FULL = 1e-4;
    private static final double LARGEST_IN_FULL = 1e5;

    /** With at most about so many labels, unless it has categories, of which each gets one. */
    public static Ruler over(Figure.Axis axis, DoubleStream values, int labels) {
        if (!axis.categories().isEmpty()) {
            Map<Double, String> names = new TreeMap<>();
            axis.categories().forEach(name -> names.put((double) names.size(), name));
            return new Ruler(-0.5, names.size() - 0.5, false, names);
        }
        Figure.Range range = axis.range();
        DoubleStream shown = DoubleStream.concat(
                        values.filter(range::holds), DoubleStream.of(range.least(), range.most()))
                .filter(Double::isFinite);
        return axis.logarithmic()
                ? logarithmic(LogTicks.over(shown), range)
                : linear(shown.summaryStatistics(), range, labels);
    }

    private static Ruler logarithmic(LogTicks ticks, Figure.Range range) {
        Map<Double, String> all = new TreeMap<>();
        ticks.lesser().stream().filter(range::holds).forEach(tick -> all.put(tick, ""));
        all.putAll(labelled(ticks.labelled().stream().filter(range::holds).toList()));
        double margin = Math.pow(ticks.most() / ticks.least(), MARGIN / 2);
        return new Ruler(
                Math.max(range.least(), ticks.least() / margin),
                Math.min(range.most(), ticks.most() * margin),
                true,
                all);
    }

    private static Ruler linear(DoubleSummaryStatistics values, Figure.Range range, int labels) {
        double low = values.getMin();
        double high = values.getMax();
        // Values that differ only by rounding are one value.
        boolean isFlat = high - low <= 1e-7 * Math.max(Math.abs(low), Math.abs(high));
        double margin = isFlat ? (low == 0 ? 1 : Math.abs(low) / 10) : MARGIN * (high - low);
        double least = Math.max(range.least(), low - margin);
        double most = Math.min(range.most(), high + margin);
        double rough = (most - least) / labels;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * decade >= rough)
                        .findFirst()
                        .orElse(10);
        // The slack keeps a tick that lies on a limit.
        List<Double> ticks = LongStream.rangeClosed(
                        (long) Math.ceil(least / step - 1e-9), (long) Math.floor(most / step + 1e-9))
                .mapToObj(k -> (double) k * step)
                .toList();
        return new Ruler(least, most, false, labelled(ticks));
    }

    /** All are written in full, or else all with a power of ten. */
    private static Map<Double, String> labelled(List<Double> ticks) {
        boolean inFull = ticks.stream()
                .map(Math::abs)
                .allMatch(size -> size == 0 || (size >= SMALLEST_IN_FULL && size <= LARGEST_IN_FULL));
        NumberFormat format = new DecimalFormat(
                inFull ? "0.############" : "0.#########E0", DecimalFormatSymbols.getInstance(Locale.ROOT));
        Map<Double, String> labels = new TreeMap<>();
        ticks.forEach(tick -> labels.put(
                tick, tick == 0 ? "0" : format.format(tick).replace('E', 'e').replace('-', '−')));
        return labels;
    }

    /** From 0 at its start to 1 at its end. A value that a log axis cannot show lies below the start. */
    public double share(double value) {
        return logarithmic
                ? (value > 0 ? Math.log(value / least) / Math.log(most / least) : -1)
                : (value - least) / (most - least);
    }
}
