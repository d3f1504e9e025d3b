package org.gscsweep.driver.figures.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ends of a logarithmic axis, and its labelled values: between three and about eight, whatever the range. */
public record LogTicks(double least, double most, List<Double> labelled) {
    private static final int FEWEST = 4;
    private static final int MOST_DECADES = 8;
    private static final List<List<Integer>> DIGITS = List.of(
            List.of(1), List.of(1, 3), List.of(1, 2, 5), List.of(1, 2, 3, 5, 7), List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));

    /** Values that are not positive have no place on it. */
    public static LogTicks over(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        List<Double> all = multiples(DIGITS.get(DIGITS.size() - 1), low / 100, high * 100);
        int first = (int) all.stream().filter(tick -> tick <= low).count() - 1;
        int last = (int) all.stream().filter(tick -> tick < high).count();
        int missing = Math.max(0, 2 - (last - first));
        double least = all.get(first - missing / 2);
        double most = all.get(last + (missing + 1) / 2);
        List<Double> ticks = List.of();
        for (int k = 0; k < DIGITS.size() && ticks.size() < FEWEST; k++) {
            ticks = multiples(DIGITS.get(k), least, most);
        }
        List<Double> found = ticks;
        int stride = (found.size() - 1) / MOST_DECADES + 1;
        return new LogTicks(
                least,
                most,
                IntStream.range(0, found.size())
                        .filter(k -> k % stride == 0)
                        .mapToObj(found::get)
                        .toList());
    }

    /** Each digit's, or over many decades each decade's. */
    public List<Double> lesser() {
        return multiples(DIGITS.get(most > 1e5 * least ? 0 : DIGITS.size() - 1), least, most);
    }

    private static List<Double> multiples(List<Integer> digits, double from, double to) {
        return IntStream.rangeClosed((int) Math.floor(Math.log10(from)) - 1, (int) Math.ceil(Math.log10(to)))
                .boxed()
                .flatMap(power -> digits.stream().map(digit -> Double.parseDouble(digit + "e" + power)))
                .filter(tick -> tick >= from && tick <= to)
                .toList();
    }
}
