package org.gscsweep.driver.figures.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Domains;

/**
 * One plot. Its panels share the axes; the report lets the reader pick one, and a file has the first.
 *
 * @param guides horizontal lines, by their labels
 */
public record Figure(String title, String caption, Axis x, Axis y, List<Panel> panels, Map<String, Double> guides) {
    /** The ends that a user gave to an axis. An infinite one follows the data. */
    public record Range(double least, double most) {
        public static final Range OPEN = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        /** It also holds NaN, which stands for a name. */
        public boolean holds(double value) {
            return !(value < least || value > most);
        }
    }

    /** Its categories are what the values 0, 1, … stand for; an axis of numbers has none. */
    public record Axis(String name, boolean logarithmic, List<String> categories, Range range) {
        public Axis(String name, boolean logarithmic) {
            this(name, logarithmic, List.of(), Range.OPEN);
        }

        /** An edge of the theory's band, on the side 1 or −1. That error is of a logarithm, and may be as large as the value. */
        public double edge(Sample sample, int side) {
            return logarithmic
                    ? sample.y() * Math.exp(side * sample.systematic() / sample.y())
                    : sample.y() + side * sample.systematic();
        }

        /** An end of a sample's error bar or band, on the side 1 or −1. */
        public double reach(Sample sample, int side) {
            return sample.isStatistical()
                    ? sample.y() + side * sample.error()
                    : sample.systematic() > 0 ? edge(sample, side) : sample.y();
        }

        public static Axis linear(String name) {
            return new Axis(name, false);
        }

        public static Axis log(String name) {
            return new Axis(name, true);
        }

        /** Logarithmic if the values are positive and span more than a factor of 30. */
        public static Axis suiting(String name, List<Double> values) {
            var range = values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
            return new Axis(name, range.getMin() > 0 && range.getMax() > 30 * range.getMin());
        }
    }

    /** Starts the system of a series that is measured, and so is black. */
    public static final String MEASURED = "\0";

    public enum Style {
        LINE,
        MARKERS,
        DASHED
    }

    /** Series of one name share an entry in the legend, and those of one system a colour. */
    public record Series(String name, Style style, List<Sample> samples, String system) {
        public Series(String name, Style style, List<Sample> samples) {
            this(name, style, samples, name);
        }

        /** Statistical values are markers with error bars, and a theory's are a line. Where there are both, it passes through all. */
        public static List<Series> of(String name, List<Sample> samples) {
            List<Sample> sampled =
                    samples.stream().filter(Sample::isStatistical).toList();
            if (sampled.isEmpty() || sampled.size() == samples.size()) {
                return List.of(new Series(name, sampled.isEmpty() ? Style.LINE : Style.MARKERS, samples));
            }
            List<Sample> line = samples.stream()
                    .map(each -> each.isStatistical() ? new Sample(each.x(), each.y()) : each)
                    .toList();
            return List.of(new Series(name, Style.LINE, line), new Series(name, Style.MARKERS, sampled));
        }

        /** A line shows a theory's error as a band instead. */
        public boolean hasErrorBar(Sample sample) {
            return sample.isStatistical() || (style == Style.MARKERS && sample.systematic() > 0);
        }

        /** The stretches of a line along which the theory's error is drawn as a band. */
        public List<List<Sample>> bands() {
            List<List<Sample>> bands = new ArrayList<>();
            for (int from = 0, to = 0; style != Style.MARKERS && from < samples.size(); from = ++to) {
                while (to < samples.size() && samples.get(to).systematic() > 0) {
                    to++;
                }
                if (to > from) {
                    bands.add(samples.subList(from, to));
                }
            }
            return bands;
        }
    }

    public sealed interface Panel {
        String label();
    }

    /** They are ordered if their names follow a number, as their colours then do. */
    public record Curves(String label, List<Series> series, boolean ordered) implements Panel {
        public Map<String, Integer> colours() {
            Map<String, Integer> colours = Palette.of(
                    series.stream()
                            .map(Series::system)
                            .filter(system -> !system.startsWith(MEASURED))
                            .distinct()
                            .toList(),
                    ordered);
            series.forEach(each -> colours.putIfAbsent(each.system(), 0));
            return colours;
        }

        /** With at most about so many labels. */
        public Ruler across(Figure figure, int labels) {
            return Ruler.over(figure.x, samples().mapToDouble(Sample::x).filter(figure.x.range::holds), labels);
        }

        /** It takes in the error bars, the bands and the guides. */
        public Ruler up(Figure figure, int labels) {
            DoubleStream reached = samples()
                    .filter(each -> figure.x.range.holds(each.x()))
                    .flatMapToDouble(each -> DoubleStream.of(
                            each.y(),
                            figure.y.reach(each, 1),
                            figure.y.reach(each, -1),
                            figure.y.edge(each, 1),
                            figure.y.edge(each, -1)));
            return Ruler.over(
                    figure.y,
                    DoubleStream.concat(reached, figure.guides.values().stream().mapToDouble(Double::doubleValue)),
                    labels);
        }

        private Stream<Sample> samples() {
            return series.stream().flatMap(each -> each.samples().stream());
        }
    }

    /** How values become colours. The report draws only the last two. */
    public enum Shading {
        LINEAR,
        LOGARITHMIC,
        /** Of ratios, whose colours part at 1. */
        ABOUT_ONE
    }

    /**
     * Each cell is a column, a row and a value.
     *
     * @param outlines rectangles to mark, each as its first and last column and its first and last row
     */
    public record HeatMap(
            String label,
            String quantity,
            List<String> columns,
            List<String> rows,
            List<List<Number>> cells,
            Shading shading,
            List<List<Double>> outlines)
            implements Panel {}

    /** The domains of some proteins along their sequences. */
    public record Tracks(String label, List<String> names, List<Integer> lengths, List<Domains> domains)
            implements Panel {}

    /** The value is printed beside the bar, whose length may be on another scale. */
    public record Bar(String name, Sample length, Sample value) {
        public Bar(String name, Sample value) {
            this(name, value, value);
        }

        public String text() {
            return NumberText.withError(value.y(), value.withEitherError().error());
        }
    }

    public record Bars(String label, List<Bar> bars) implements Panel {}

    /** Each sphere is x, y, z and a radius, and each bond two of their indices. */
    public record Spheres(String label, List<List<Float>> spheres, List<List<Integer>> bonds) implements Panel {}

    public Figure(String title, String caption, Axis x, Axis y, List<Panel> panels) {
        this(title, caption, x, y, panels, Map.of());
    }

    public Figure withGuides(Map<String, Double> lines) {
        return new Figure(title, caption, x, y, panels, lines);
    }

    public Figure titled(String other) {
        return new Figure(other, caption, x, y, panels, guides);
    }
}
