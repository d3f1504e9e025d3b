package org.gscsweep.driver.figures.image;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.LogTicks;

/**
 * An axis laid over its values.
 *
 * @param ticks the label at each, which is empty at a lesser one
 */
record Ruler(double least, double most, boolean logarithmic, Map<Double, String> ticks) {
    private static final double MARGIN = 0.04;

    /** With at most about so many labels, unless it has categories, of which each gets one. */
    static Ruler over(Figure.Axis axis, DoubleSummaryStatistics values, LogTicks logTicks, int labels) {
        if (!axis.categories().isEmpty()) {
            Map<Double, String> names = new TreeMap<>();
            axis.categories().forEach(name -> names.put((double) names.size(), name));
            return new Ruler(-0.5, names.size() - 0.5, false, names);
        }
        return axis.logarithmic() ? logarithmic(logTicks) : linear(values.getMin(), values.getMax(), labels);
    }

    private static Ruler logarithmic(LogTicks ticks) {
        Map<Double, String> all = new TreeMap<>();
        ticks.lesser().forEach(tick -> all.put(tick, ""));
        ticks.labelled()
                .forEach(tick -> all.put(
                        tick,
                        tick >= 1e5 || tick < 1e-3
                                ? String.format(Locale.ROOT, "%.0e", tick)
                                        .replaceFirst("\\+?0*(?=\\d+$)", "")
                                        .replace('-', '−')
                                : label(tick)));
        double margin = Math.pow(ticks.most() / ticks.least(), MARGIN / 2);
        return new Ruler(ticks.least() / margin, ticks.most() * margin, true, all);
    }

    private static Ruler linear(double low, double high, int labels) {
        // Values that differ only by rounding are one value.
        boolean isFlat = high - low <= 1e-7 * Math.max(Math.abs(low), Math.abs(high));
        double margin = isFlat ? (low == 0 ? 1 : Math.abs(low) / 10) : MARGIN * (high - low);
        double least = low - margin;
        double most = high + margin;
        double rough = (most - least) / labels;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * decade >= rough)
                        .findFirst()
                        .orElse(10);
        Map<Double, String> ticks = new TreeMap<>();
        for (long k = (long) Math.ceil(least / step); k <= (long) Math.floor(most / step); k++) {
            ticks.put((double) k * step, label((double) k * step));
        }
        return new Ruler(least, most, false, ticks);
    }

    private static String label(double value) {
        return NumberText.rounded(value, 10).replace('-', '−');
    }

    /** From 0 at its start to 1 at its end, and held between those. */
    double share(double value) {
        double share = logarithmic
                ? Math.log(Math.max(least, value) / least) / Math.log(most / least)
                : (value - least) / (most - least);
        return Math.max(0, Math.min(1, share));
    }
}
