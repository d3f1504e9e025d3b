package org.gscsweep.driver.figures.model;

import java.util.List;
import org.gscsweep.driver.analysis.Sample;

/** Which axes of a figure are logarithmic. */
public enum Scale {
    LINEAR,
    LOG_X,
    LOG_Y,
    LOG_LOG,
    /** As the ranges of the data suggest. */
    SUITING;

    public Figure.Axis xAxis(String name, List<Sample> samples) {
        return this == SUITING
                ? Figure.Axis.suiting(name, samples.stream().map(Sample::x).toList())
                : new Figure.Axis(name, this == LOG_X || this == LOG_LOG);
    }

    public Figure.Axis yAxis(String name, List<Sample> samples) {
        return this == SUITING
                ? Figure.Axis.suiting(name, samples.stream().map(Sample::y).toList())
                : new Figure.Axis(name, this == LOG_Y || this == LOG_LOG);
    }
}
