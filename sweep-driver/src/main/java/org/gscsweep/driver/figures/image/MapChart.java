package org.gscsweep.driver.figures.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Palette;
import org.gscsweep.driver.figures.model.Ruler;

/** A map of equal cells, with its scale of colours beside it. Values on both sides of 0 part there. */
final class MapChart implements Drawing {
    private static final double GAP = 6;
    private static final double TICK = 4;
    private static final double BAR = 14;
    private static final int SHADES = 64;

    private final Figure figure;
    private final Figure.HeatMap map;
    private final Lettering lettering;
    private final Lettering small;
    private final double width;
    private final Ruler scale;
    private final boolean diverges;
    private final Rectangle2D plot = new Rectangle2D.Double();

    MapChart(Figure figure, Figure.HeatMap map, Lettering lettering, double width) {
        this.figure = figure;
        this.map = map;
        this.lettering = lettering;
        this.width = width;
        small = lettering.sized(lettering.size() - 3);
        DoubleSummaryStatistics values = values().summaryStatistics();
        diverges = values.getMin() < 0 && values.getMax() > 0;
        scale = Ruler.over(
                new Figure.Axis("", map.shading() != Figure.Shading.LINEAR),
                diverges ? values().flatMap(value -> DoubleStream.of(value, -value)) : values(),
                6);
        indent(leastIndent());
    }

    private DoubleStream values() {
        return map.cells().stream().mapToDouble(cell -> cell.get(2).doubleValue());
    }

    @Override
    public double leastIndent() {
        return lettering.size() + 3.5 * GAP + small.widest(map.rows());
    }

    @Override
    public void indent(double left) {
        double side = width - left - (5 * GAP + BAR + small.widest(scale.ticks().values()) + lettering.size());
        plot.setRect(left, 2 * GAP + (figure.title().isEmpty() ? 0 : lettering.size() + GAP), side, side);
    }

    /** Names stand upright, and numbers lie flat. */
    private boolean hasNames() {
        return small.widest(map.columns()) > small.width("0.00000");
    }

    private double labelsEnd() {
        return plot.getMaxY() + GAP + (hasNames() ? small.widest(map.columns()) : small.size());
    }

    @Override
    public double height() {
        return labelsEnd() + 2 * GAP + lettering.size();
    }

    @Override
    public String subject() {
        return map.quantity();
    }

    @Override
    public void paint(Graphics2D canvas) {
        double across = plot.getWidth() / map.columns().size();
        double up = plot.getHeight() / map.rows().size();
        // One outline for each shade keeps a vector file small.
        Map<Integer, Path2D> shades = new TreeMap<>();
        for (List<Number> cell : map.cells()) {
            shades.computeIfAbsent(
                            (int) Math.min(
                                    SHADES - 1,
                                    SHADES * Math.max(0, scale.share(cell.get(2).doubleValue()))),
                            first -> new Path2D.Double())
                    .append(
                            new Rectangle2D.Double(
                                    plot.getX() + cell.get(0).intValue() * across,
                                    plot.getMaxY() - (cell.get(1).intValue() + 1) * up,
                                    across,
                                    up),
                            false);
        }
        Rectangle2D bar = new Rectangle2D.Double(plot.getMaxX() + 1.5 * GAP, plot.getY(), BAR, plot.getHeight());
        for (int shade = 0; shade < SHADES; shade++) {
            Path2D cells = shades.getOrDefault(shade, new Path2D.Double());
            cells.append(
                    new Rectangle2D.Double(
                            bar.getX(),
                            bar.getMaxY() - (shade + 1) * bar.getHeight() / SHADES,
                            BAR,
                            bar.getHeight() / SHADES),
                    false);
            double share = (shade + 0.5) / SHADES;
            canvas.setColor(new Color(diverges ? Palette.diverging(share) : Palette.along(share)));
            canvas.fill(cells);
            // Smoothing would leave pale seams between the cells.
            canvas.setStroke(new BasicStroke(0.4f));
            canvas.draw(cells);
        }
        Path2D frame = new Path2D.Double(plot);
        frame.append(bar, false);
        for (int k :
                labelled(map.columns(), across, hasNames() ? small.size() : small.widest(map.columns()) + 2 * GAP)) {
            double x = plot.getX() + (k + 0.5) * across;
            frame.append(new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + TICK), false);
            if (hasNames()) {
                small.upwards(canvas, map.columns().get(k), x, plot.getMaxY() + GAP, Lettering.RIGHT);
            } else {
                small.across(canvas, map.columns().get(k), x, labelsEnd() - small.size() / 2, Lettering.CENTRE);
            }
        }
        for (int k : labelled(map.rows(), up, (isNumeric(map.rows()) ? 2 : 0.95) * small.size())) {
            double y = plot.getMaxY() - (k + 0.5) * up;
            frame.append(new Line2D.Double(plot.getX() - TICK, y, plot.getX(), y), false);
            small.across(canvas, map.rows().get(k), plot.getX() - GAP, y, Lettering.RIGHT);
        }
        scale.ticks().forEach((value, label) -> {
            double y = bar.getMaxY() - scale.share(value) * bar.getHeight();
            frame.append(
                    new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + (label.isEmpty() ? TICK / 2 : TICK), y), false);
            small.across(canvas, label, bar.getMaxX() + GAP, y, Lettering.LEFT);
        });
        canvas.setColor(Color.BLACK);
        canvas.setStroke(new BasicStroke(1));
        canvas.draw(frame);
        lettering
                .within(plot.getWidth(), figure.title())
                .across(canvas, figure.title(), plot.getCenterX(), GAP + lettering.size() / 2, Lettering.CENTRE);
        lettering.across(
                canvas,
                figure.x().name(),
                plot.getCenterX(),
                labelsEnd() + GAP + lettering.size() / 2,
                Lettering.CENTRE);
        lettering.upwards(canvas, figure.y().name(), GAP + lettering.size() / 2, plot.getCenterY(), Lettering.CENTRE);
        lettering
                .within(plot.getHeight(), map.quantity())
                .upwards(
                        canvas,
                        map.quantity(),
                        width - GAP - lettering.size() / 2,
                        plot.getCenterY(),
                        Lettering.CENTRE);
    }

    private static boolean isNumeric(List<String> labels) {
        return labels.stream().allMatch(label -> label.matches("[-\\d.e]+"));
    }

    /** As many as have room, and among whole numbers the round ones. */
    private static List<Integer> labelled(List<String> labels, double cell, double room) {
        int least = (int) Math.ceil(room / cell);
        int stride = IntStream.of(1, 2, 5, 10, 20, 50, 100)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(least);
        int first = IntStream.range(0, Math.min(stride, labels.size()))
                .filter(k -> labels.get(k).matches("\\d{1,9}") && Integer.parseInt(labels.get(k)) % stride == 0)
                .findFirst()
                .orElse(0);
        return IntStream.iterate(first, k -> k < labels.size(), k -> k + stride)
                .boxed()
                .toList();
    }
}
