package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gscsweep.driver.table.Measure;

/**
 * A value y at x.
 *
 * @param error the standard error of y; NaN for a value that is not statistical, as in the cloud's columns
 */
public record Sample(double x, double y, double error) {
    public Sample(double x, double y) {
        this(x, y, Double.NaN);
    }

    public boolean isStatistical() {
        return error > 0;
    }

    /** A measure over a group, against a function of the position in the group. Points at one x are pooled, and those that lack x or y are left out. */
    public static List<Sample> of(Group group, IntToDoubleFunction abscissa, Measure measure) {
        List<Sample> samples = new ArrayList<>();
        for (int k = 0; k < group.size(); k++) {
            double error = switch (measure) {
                case RG2 -> group.number(Measure.RG2_ERROR, k);
                case ENERGY -> group.number(Measure.ENERGY_ERROR, k);
                default -> Double.NaN;
            };
            Sample sample = new Sample(abscissa.applyAsDouble(k), group.number(measure, k), error);
            if (!Double.isNaN(sample.x) && !Double.isNaN(sample.y)) {
                int last = samples.size() - 1;
                if (last >= 0 && samples.get(last).x == sample.x && sample.isStatistical()) {
                    samples.set(last, samples.get(last).pooledWith(sample));
                } else {
                    samples.add(sample);
                }
            }
        }
        return samples;
    }

    private Sample pooledWith(Sample other) {
        double weight = weight() + other.weight();
        return new Sample(x, (weight() * y + other.weight() * other.y) / weight, 1 / Math.sqrt(weight));
    }

    double weight() {
        return isStatistical() ? 1 / (error * error) : 1;
    }

    Sample logarithms() {
        return new Sample(Math.log(x), Math.log(y), error / y);
    }
}
