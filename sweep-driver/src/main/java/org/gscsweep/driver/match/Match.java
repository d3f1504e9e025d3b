package org.gscsweep.driver.match;

import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.NumberText;

/**
 * The values of a parameter that give a measurement.
 *
 * @param values the best first
 * @param found what else the fit gives, by name
 */
public record Match(List<Value> values, Map<String, Object> found, List<String> notices, List<String> warnings) {
    /** With the interval that the measurement's error allows. */
    public record Value(double value, double low, double high) {}

    static final int DIGITS = 4;

    /** Says so if the interval is cut off by the range. */
    static Value around(
            Variation variation, Survey survey, double place, double least, double most, List<String> notices) {
        double low = least < most ? survey.edge(place, false, least, most) : place;
        double high = least < most ? survey.edge(place, true, least, most) : place;
        if (low == 0 || high == 1) {
            notices.add("the interval around " + NumberText.rounded(variation.valueAt(place), DIGITS)
                    + " reaches the end of the range that was searched, " + variation.describe()
                    + ", and may go on; --range widens it");
        }
        return new Value(variation.valueAt(place), variation.valueAt(low), variation.valueAt(high));
    }
}
