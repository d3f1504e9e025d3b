package org.gscsweep.driver.match;

import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.table.Measure;

/**
 * The values of a parameter that give a measurement.
 *
 * @param values the best first
 * @param found what else the fit gives, by name
 * @param doubtsTheCurve whether it seems to be in another unit, or of another molecule
 */
public record Match(
        List<Value> values,
        Map<String, Object> found,
        List<String> notices,
        List<String> warnings,
        boolean doubtsTheCurve) {
    public record Interval(double low, double high) {
        boolean holds(double value) {
            return value >= low && value <= high;
        }

        boolean overlaps(Interval other) {
            return low <= other.high && other.low <= high;
        }
    }

    /**
     * One value, with its intervals.
     *
     * @param measured what the measurement's error allows
     * @param whole the same with the theory's or the sampler's error too
     */
    public record Value(double value, Interval measured, Interval whole) {}

    static final int DIGITS = 4;

    public Match(List<Value> values, Map<String, Object> found, List<String> notices, List<String> warnings) {
        this(values, found, notices, warnings, false);
    }

    /** How far from a place a survey stays between two levels. */
    static Interval within(Survey survey, double place, double least, double most) {
        return least < most
                ? new Interval(survey.edge(place, false, least, most), survey.edge(place, true, least, most))
                : new Interval(place, place);
    }

    /**
     * Adds the method's error in quadrature, and says so if the interval is cut off by the range.
     *
     * @param measured like the place, on the variation's scale
     */
    static Value around(
            Variation variation, double place, Interval measured, Measure measure, Survey sizes, List<String> notices) {
        double error = variation.relativeError(measure, variation.valueAt(place));
        Interval ofTheory = error > 0
                ? within(sizes, place, sizes.at(place) * Math.exp(-error), sizes.at(place) * Math.exp(error))
                : new Interval(place, place);
        double low = error > 0
                ? Math.max(0, place - Math.hypot(place - measured.low(), place - ofTheory.low()))
                : measured.low();
        double high = error > 0
                ? Math.min(1, place + Math.hypot(measured.high() - place, ofTheory.high() - place))
                : measured.high();
        if (low == 0 || high == 1) {
            notices.add("the interval around " + NumberText.rounded(variation.valueAt(place), DIGITS)
                    + " reaches the end of the range that was searched, " + variation.describe()
                    + ", and may go on; --range widens it");
        }
        return new Value(
                variation.valueAt(place),
                new Interval(variation.valueAt(measured.low()), variation.valueAt(measured.high())),
                new Interval(variation.valueAt(low), variation.valueAt(high)));
    }
}
