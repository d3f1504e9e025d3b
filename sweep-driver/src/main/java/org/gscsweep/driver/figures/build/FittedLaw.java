package org.gscsweep.driver.figures.build;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.analysis.LineFit;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figures.model.Figure;

/** A law that a figure lays through its points. */
public enum FittedLaw {
    /** A straight line on logarithmic axes. */
    POWER,
    LINE;

    /** The two ends of a fitted line, across the samples. */
    List<Sample> ends(LineFit line, List<Sample> samples) {
        DoubleSummaryStatistics span = samples.stream().mapToDouble(Sample::x).summaryStatistics();
        return DoubleStream.of(span.getMin(), span.getMax())
                .mapToObj(x -> new Sample(x, valueAt(line, x)))
                .toList();
    }

    private double valueAt(LineFit line, double x) {
        return this == POWER
                ? Math.exp(line.intercept() + line.slope() * Math.log(x))
                : line.intercept() + line.slope() * x;
    }

    /** The series as markers and the law through them, both named with the slope. Fewer than two values of x get no law. */
    List<Figure.Series> through(Figure.Series series) {
        List<Sample> samples = series.samples();
        if (samples.stream().mapToDouble(Sample::x).distinct().count() < 2) {
            return List.of(series);
        }
        LineFit line = this == POWER ? LineFit.powerLaw(samples) : LineFit.through(samples);
        // A theory's points scatter about a law far less than the theory misses, so only samples give the slope an
        // error.
        double error = samples.get(0).isStatistical() ? line.slopeError().orElse(Double.NaN) : Double.NaN;
        String name = series.name()
                + (this == POWER ? ": exponent " : ": slope ")
                + NumberText.withError(line.slope(), error);
        return List.of(
                new Figure.Series(name, Figure.Style.MARKERS, samples, series.system()),
                new Figure.Series(name, Figure.Style.DASHED, ends(line, samples), series.system()));
    }
}
