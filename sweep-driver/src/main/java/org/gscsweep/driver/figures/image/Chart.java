package org.gscsweep.driver.figures.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Ruler;

/** One panel of curves, in units of half a point. Its plot has the size asked for, and its labels take what they need. */
final class Chart implements Drawing {
    private static final double GAP = 6;
    private static final double TICK = 6;
    private static final double RIGHT_MARGIN = 14;
    private static final double ROOM_FOR_A_LABEL = 45;

    private final Figure figure;
    private final Figure.Curves curves;
    private final Lettering lettering;
    private final Legend legend;
    private final double width;
    private final double plotHeight;
    private final Ruler across;
    private final Ruler up;
    private final Rectangle2D plot = new Rectangle2D.Double();

    Chart(Figure figure, Lettering lettering, double width, double plotHeight) {
        this.figure = figure;
        this.lettering = lettering;
        this.width = width;
        this.plotHeight = plotHeight;
        curves = (Figure.Curves) figure.panels().get(0);
        legend = new Legend(curves, lettering.sized(lettering.size() - 2));
        Ruler dense = curves.across(figure, 8);
        boolean isCrowded =
                dense.ticks().size() * (lettering.widest(dense.ticks().values()) + 2 * GAP) > 0.8 * width;
        across = isCrowded ? curves.across(figure, 4) : dense;
        up = curves.up(figure, Math.max(4, (int) (plotHeight / ROOM_FOR_A_LABEL) + 1));
        indent(leastIndent());
    }

    @Override
    public double leastIndent() {
        return lettering.size() + 3.5 * GAP + lettering.widest(up.ticks().values());
    }

    @Override
    public void indent(double left) {
        plot.setRect(
                left,
                2 * GAP + (figure.title().isEmpty() ? 0 : lettering.size() + GAP),
                width - left - RIGHT_MARGIN,
                plotHeight);
    }

    @Override
    public double height() {
        return axisEnd() + (freeCorner().isPresent() ? 0 : legend.height(legendColumns()) + GAP);
    }

    private Lettering categoryLettering() {
        return lettering.sized(Math.min(
                lettering.size() - 2,
                0.95 * plot.getWidth() / figure.x().categories().size()));
    }

    private double labelsEnd() {
        return plot.getMaxY()
                + GAP
                + (figure.x().categories().isEmpty()
                        ? lettering.size()
                        : categoryLettering().widest(figure.x().categories()));
    }

    private double axisEnd() {
        return labelsEnd() + GAP + (figure.x().name().isEmpty() ? 0 : lettering.size() + GAP);
    }

    private int legendColumns() {
        return (int) Math.max(1, (width - 2 * GAP) / legend.width());
    }

    private double x(double value) {
        return plot.getX() + across.share(value) * plot.getWidth();
    }

    private double y(double value) {
        return plot.getMaxY() - up.share(value) * plot.getHeight();
    }

    @Override
    public String subject() {
        return curves.series().stream().map(Figure.Series::name).distinct().collect(Collectors.joining("; "));
    }

    @Override
    public void paint(Graphics2D canvas) {
        paintAxes(canvas);

        curves.series().stream()
                .sorted(Comparator.comparing(series -> series.style() == Figure.Style.MARKERS))
                .forEach(series -> paintSeries(canvas, series));
        Optional<Rectangle2D> corner = freeCorner();
        if (corner.isPresent()) {
            legend.paint(canvas, corner.get().getX(), corner.get().getY(), 1);
        } else {
            legend.paint(canvas, GAP, axisEnd(), legendColumns());
        }
    }

    private void paintAxes(Graphics2D canvas) {
        Path2D frame = new Path2D.Double(plot);
        across.ticks().forEach((value, label) -> {
            double length = label.isEmpty() ? TICK / 2 : TICK;
            frame.append(new Line2D.Double(x(value), plot.getMaxY(), x(value), plot.getMaxY() - length), false);
            if (figure.x().categories().isEmpty()) {
                double inside = Math.min(x(value), width - lettering.width(label) / 2 - 1);
                lettering.across(canvas, label, inside, labelsEnd() - lettering.size() / 2, Lettering.CENTRE);
            } else {
                categoryLettering().upwards(canvas, label, x(value), plot.getMaxY() + GAP, Lettering.RIGHT);
            }
        });
        up.ticks().forEach((value, label) -> {
            frame.append(
                    new Line2D.Double(
                            plot.getX(), y(value), plot.getX() + (label.isEmpty() ? TICK / 2 : TICK), y(value)),
                    false);
            lettering.across(canvas, label, plot.getX() - GAP, y(value), Lettering.RIGHT);
        });
        canvas.setColor(Color.BLACK);
        canvas.setStroke(new BasicStroke(1));
        canvas.draw(frame);
        String title = figure.title();
        String upName = figure.y().name();
        lettering
                .within(plot.getWidth(), title)
                .across(canvas, title, plot.getCenterX(), GAP + lettering.size() / 2, Lettering.CENTRE);
        lettering.across(
                canvas,
                figure.x().name(),
                plot.getCenterX(),
                labelsEnd() + GAP + lettering.size() / 2,
                Lettering.CENTRE);
        lettering
                .within(plotHeight, upName)
                .upwards(canvas, upName, GAP + lettering.size() / 2, plot.getCenterY(), Lettering.CENTRE);
    }

    /** Lines end at the frame, but a marker on the frame is drawn whole. */
    private void paintSeries(Graphics2D canvas, Figure.Series series) {
        Pen pen = Pen.of(series, curves);
        Graphics2D inside = (Graphics2D) canvas.create();
        inside.clip(plot);
        series.bands().forEach(band -> pen.band(inside, outline(band)));
        Path2D path = new Path2D.Double();
        for (Sample sample : series.samples()) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(x(sample.x()), y(sample.y()));
            } else {
                path.lineTo(x(sample.x()), y(sample.y()));
            }
        }
        pen.line(inside, path);
        for (Sample sample : series.samples()) {
            if (series.hasErrorBar(sample)) {
                pen.errorBar(
                        inside,
                        x(sample.x()),
                        y(figure.y().reach(sample, 1)),
                        y(figure.y().reach(sample, -1)));
            }
        }
        inside.dispose();
        for (Sample sample : series.samples()) {
            if (!figure.x().range().holds(sample.x()) || !figure.y().range().holds(sample.y())) {
                continue;
            }
            if (sample.isWarned()) {
                pen.hollowMark(canvas, x(sample.x()), y(sample.y()));
            } else {
                pen.mark(canvas, x(sample.x()), y(sample.y()));
            }
        }
    }

    private Path2D outline(List<Sample> band) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(x(band.get(0).x()), y(band.get(0).y()));
        band.forEach(sample -> outline.lineTo(x(sample.x()), y(figure.y().edge(sample, 1))));
        for (int k = band.size() - 1; k >= 0; k--) {
            outline.lineTo(x(band.get(k).x()), y(figure.y().edge(band.get(k), -1)));
        }
        outline.closePath();
        return outline;
    }

    /** One that no curve enters. Without it, the legend goes below. */
    private Optional<Rectangle2D> freeCorner() {
        double left = plot.getX() + GAP;
        double right = plot.getMaxX() - legend.width();
        double top = plot.getY() + GAP;
        double bottom = plot.getMaxY() - GAP - legend.height(1);
        return Stream.of(
                        new double[] {right, top},
                        new double[] {left, top},
                        new double[] {right, bottom},
                        new double[] {left, bottom})
                .<Rectangle2D>map(at -> new Rectangle2D.Double(at[0], at[1], legend.width(), legend.height(1)))
                .filter(box -> box.isEmpty()
                        || (right >= left
                                && bottom >= top
                                && curves.series().stream().noneMatch(series -> enters(series, box))))
                .findFirst();
    }

    private boolean enters(Figure.Series series, Rectangle2D box) {
        Rectangle2D wider = new Rectangle2D.Double(
                box.getX() - GAP, box.getY() - GAP, box.getWidth() + 2 * GAP, box.getHeight() + 2 * GAP);
        List<Sample> samples = series.samples();
        return IntStream.range(0, samples.size()).anyMatch(k -> {
            Sample to = samples.get(k);
            Sample from = samples.get(series.style() == Figure.Style.MARKERS ? k : Math.max(0, k - 1));
            return wider.intersectsLine(
                    x(from.x()),
                    y(figure.y().reach(from, -1)),
                    x(to.x()),
                    y(figure.y().reach(to, 1)));
        });
    }
}
