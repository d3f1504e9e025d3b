package org.gscsweep.driver.imagefile;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.figure.Figure;
import org.gscsweep.driver.figure.Figure.Series;
import org.gscsweep.driver.figure.Figure.Style;
import org.gscsweep.driver.figure.LogTicks;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.series.MarkerSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns the curves of a figure into an XChart chart, in pixels of half a point. */
final class ChartStyle {
    private static final float TEXT = 16;
    private static final int MOST_MARKED = 25;
    private static final int LEFT_MARGIN = 76;
    private static final int LOOKS_AT_A_SEGMENT = 5;
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);

    private final Figure figure;
    private final Figure.Curves curves;
    private final Font font;
    private final Set<String> named = new HashSet<>();

    ChartStyle(Figure figure, Figure.Curves curves, Font font) {
        this.figure = figure;
        this.curves = curves;
        this.font = font.deriveFont(TEXT);
    }

    Chart<?, ?> chart(int width, int height) {
        Chart<? extends AxesChartStyler, ?> chart =
                figure.x().categories().isEmpty() ? overNumbers(width, height) : overCategories(width, height);
        chart.setTitle(figure.title());
        style(chart.getStyler());
        return chart;
    }

    private XYChart overNumbers(int width, int height) {
        XYChart chart = new XYChart(width, height);
        chart.setXAxisTitle(figure.x().name());
        chart.setYAxisTitle(figure.y().name());
        for (Series series : curves.series()) {
            XYSeries drawn = chart.addSeries(
                    unique(series), values(series, Sample::x), values(series, Sample::y), errors(series));
            drawn.setXYSeriesRenderStyle(
                    series.style() == Style.MARKERS
                            ? XYSeries.XYSeriesRenderStyle.Scatter
                            : XYSeries.XYSeriesRenderStyle.Line);
            dress(drawn, series);
        }
        // XChart takes evenly spaced data for its ticks, such as 0.3, 0.6, …; an unseen point in between makes it
        // choose round ones.
        DoubleSummaryStatistics range = curves.series().stream()
                .flatMap(each -> each.samples().stream())
                .mapToDouble(Sample::x)
                .summaryStatistics();
        Series unseen = new Series(
                "",
                Style.MARKERS,
                List.of(new Sample(
                        range.getMin() + (range.getMax() - range.getMin()) / Math.PI,
                        curves.series().get(0).samples().get(0).y())));
        chart.addSeries(unique(unseen), values(unseen, Sample::x), values(unseen, Sample::y))
                .setMarker(SeriesMarkers.NONE)
                .setShowInLegend(false);
        if (figure.x().logarithmic()) {
            LogTicks ticks = curves.xTicks();
            chart.getStyler()
                    .setXAxisLogarithmic(true)
                    .setXAxisLogarithmicDecadeOnly(false)
                    .setXAxisMin(ticks.least())
                    .setXAxisMax(ticks.most());
            chart.getStyler().setXAxisTickLabelsFormattingFunction(value -> label(ticks, value));
        } else {
            chart.getStyler().setXAxisTickLabelsFormattingFunction(ChartStyle::label);
        }
        return chart;
    }

    private CategoryChart overCategories(int width, int height) {
        CategoryChart chart = new CategoryChart(width, height);
        chart.setXAxisTitle(figure.x().name());
        chart.setYAxisTitle(figure.y().name());
        List<String> categories = figure.x().categories();
        for (Series series : curves.series()) {
            @Nullable Double[] values = new Double[categories.size()];
            Double[] errors = Collections.nCopies(categories.size(), 0.0).toArray(Double[]::new);
            for (Sample sample : series.samples()) {
                values[(int) sample.x()] = sample.y();
                errors[(int) sample.x()] = error(sample);
            }
            dress(
                    chart.addSeries(
                            unique(series),
                            categories,
                            Arrays.asList(values),
                            errors(series) == null ? null : List.of(errors)),
                    series);
        }
        chart.getStyler()
                .setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter)
                .setOverlapped(true)
                .setXAxisLabelRotation(90)
                .setXAxisLabelAlignmentVertical(AxesChartStyler.TextAlignment.Right);
        return chart;
    }

    /** XChart needs a name of its own for each series. Only the first of a name is in the legend. */
    private String unique(Series series) {
        String name = series.name().isEmpty() ? " " : series.name();
        while (!named.add(name)) {
            name += " ";
        }
        return name;
    }

    private static double[] values(Series series, ToDoubleFunction<Sample> value) {
        return series.samples().stream().mapToDouble(value).toArray();
    }

    private double @Nullable [] errors(Series series) {
        return series.samples().stream().anyMatch(Sample::isStatistical) ? values(series, this::error) : null;
    }

    private double error(Sample sample) {
        return !sample.isStatistical()
                ? 0
                : figure.y().logarithmic() ? Math.min(sample.error(), 0.99 * sample.y()) : sample.error();
    }

    private void dress(MarkerSeries drawn, Series series) {
        Map<String, Integer> colours = curves.colours();
        Color colour = new Color(colours.getOrDefault(series.name(), 0));
        boolean marked = series.style() == Style.MARKERS
                || (series.style() == Style.LINE && series.samples().size() <= MOST_MARKED);
        drawn.setMarker(
                marked
                        ? MARKERS.get(List.copyOf(colours.keySet()).indexOf(series.name()) % MARKERS.size())
                        : SeriesMarkers.NONE);
        drawn.setMarkerColor(colour).setLineColor(colour).setLineWidth(2);
        drawn.setLineStyle(series.style() == Style.DASHED ? SeriesLines.DASH_DASH : SeriesLines.SOLID);
        drawn.setShowInLegend(drawn.getName().equals(series.name()));
    }

    private void style(AxesChartStyler style) {
        style.setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setPlotBorderColor(Color.BLACK)
                .setChartPadding(10)
                .setPlotContentSize(0.94);
        style.setChartTitleFont(font)
                .setChartTitleVisible(!figure.title().isEmpty())
                .setYAxisLeftWidthHint(LEFT_MARGIN);
        style.setMarkerSize(
                curves.series().stream()
                                .anyMatch(each -> each.style() == Style.MARKERS
                                        && each.samples().size() > 2 * MOST_MARKED)
                        ? 4
                        : 7);
        style.setLegendFont(font.deriveFont(TEXT - 2))
                .setLegendBorderColor(new Color(0, true))
                .setLegendBackgroundColor(new Color(0, true))
                .setLegendPadding(4)
                .setLegendSeriesLineLength(20)
                .setLegendVisible(curves.colours().size() > 1)
                .setLegendPosition(legendPlace());
        style.setAxisTitleFont(font)
                .setAxisTickLabelsFont(font)
                .setPlotGridLinesVisible(false)
                .setAxisTicksLineVisible(false)
                .setAxisTicksMarksVisible(false)
                .setPlotTicksMarksVisible(true)
                .setAxisTickMarkLength(5)
                .setPlotMargin(0)
                .setErrorBarsColorSeriesColor(true)
                .setAxisTickMarksStroke(new BasicStroke(1))
                .setXAxisTickMarkSpacingHint(70)
                .setYAxisTickMarkSpacingHint(50)
                .setXAxisTitleVisible(!figure.x().name().isEmpty());
        if (figure.y().logarithmic()) {
            LogTicks ticks = curves.yTicks();
            style.setYAxisLogarithmic(true)
                    .setYAxisLogarithmicDecadeOnly(false)
                    .setYAxisMin(ticks.least())
                    .setYAxisMax(ticks.most());
            style.setYAxisTickLabelsFormattingFunction(value -> label(ticks, value));
        } else {
            style.setYAxisTickLabelsFormattingFunction(ChartStyle::label);
        }
    }

    private static String label(double value) {
        return Math.abs(value) < 1e-14 ? "0" : NumberText.rounded(value, 8).replace('-', '−');
    }

    private static String label(LogTicks ticks, double value) {
        return ticks.labelled().stream()
                .filter(tick -> Math.abs(tick / value - 1) < 1e-6)
                .findFirst()
                .map(tick -> tick >= 1e5 || tick < 1e-3
                        ? String.format(Locale.ROOT, "%.0e", tick)
                                .replaceFirst("\\+?0*(?=\\d+$)", "")
                                .replace('-', '−')
                        : label(tick))
                .orElse(" ");
    }

    /** A corner that no curve enters, or else beside the plot. */
    private Styler.LegendPosition legendPlace() {
        List<Sample> all = curves.series().stream()
                .flatMap(each -> each.samples().stream())
                .toList();
        DoubleUnaryOperator across = fraction(all, Sample::x, figure.x().logarithmic());
        DoubleUnaryOperator up = fraction(all, Sample::y, figure.y().logarithmic());
        double width = 0.1
                + 0.019
                        * curves.colours().keySet().stream()
                                .mapToInt(String::length)
                                .max()
                                .orElse(0);
        double height = 0.04 + 0.062 * curves.colours().size();
        List<Styler.LegendPosition> corners = List.of(
                Styler.LegendPosition.InsideNE,
                Styler.LegendPosition.InsideNW,
                Styler.LegendPosition.InsideSE,
                Styler.LegendPosition.InsideSW);
        for (int corner = 0; corner < corners.size(); corner++) {
            boolean free = true;
            for (Series series : curves.series()) {
                List<Sample> samples = series.samples();
                for (int step = 0;
                        step <= LOOKS_AT_A_SEGMENT * (samples.size() - 1);
                        step += series.style() == Style.MARKERS ? LOOKS_AT_A_SEGMENT : 1) {
                    Sample from = samples.get(step / LOOKS_AT_A_SEGMENT);
                    Sample to = samples.get((step + LOOKS_AT_A_SEGMENT - 1) / LOOKS_AT_A_SEGMENT);
                    double rest = (double) (step % LOOKS_AT_A_SEGMENT) / LOOKS_AT_A_SEGMENT;
                    double x = (1 - rest) * across.applyAsDouble(from.x()) + rest * across.applyAsDouble(to.x());
                    double y = (1 - rest) * up.applyAsDouble(from.y()) + rest * up.applyAsDouble(to.y());
                    free &= (corner % 2 == 0 ? 1 - x : x) > width || (corner < 2 ? 1 - y : y) > height;
                }
            }
            if (free) {
                return corners.get(corner);
            }
        }
        return Styler.LegendPosition.OutsideE;
    }

    private static DoubleUnaryOperator fraction(List<Sample> all, ToDoubleFunction<Sample> value, boolean logarithmic) {
        DoubleUnaryOperator scale = logarithmic ? Math::log : DoubleUnaryOperator.identity();
        DoubleSummaryStatistics range =
                all.stream().mapToDouble(value).map(scale).summaryStatistics();
        return each -> (scale.applyAsDouble(each) - range.getMin()) / (range.getMax() - range.getMin());
    }
}
