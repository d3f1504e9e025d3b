package org.gscsweep.driver.figures.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.figures.model.Figure;

/** The look of one series. */
record Pen(Color colour, int marker, double markerSize, boolean hasLine, boolean isDashed) {
    private static final int MOST_MARKED = 25;
    private static final int MARKERS = 5;
    private static final double SMALLEST_HOLLOW = 6;
    private static final float LINE = 2;
    private static final double CAP = 2.5;
    private static final int BAND_OPACITY = 55;

    static Pen of(Figure.Series series, Figure.Curves curves) {
        Map<String, Integer> colours = curves.colours();
        int points = series.samples().size();
        // Beside markers of its own colour, a line has none, which would pass for more of them.
        boolean hasTwin = curves.series().stream()
                .anyMatch(other -> other.system().equals(series.system()) && other.style() == Figure.Style.MARKERS);
        boolean isMarked = series.style() == Figure.Style.MARKERS
                || (series.style() == Figure.Style.LINE && points <= MOST_MARKED && !hasTwin);
        return new Pen(
                new Color(colours.getOrDefault(series.system(), 0)),
                List.copyOf(colours.keySet()).indexOf(series.system()) % MARKERS,
                !isMarked ? 0 : points > 2 * MOST_MARKED ? 4 : 7,
                series.style() != Figure.Style.MARKERS,
                series.style() == Figure.Style.DASHED);
    }

    void line(Graphics2D canvas, Shape path) {
        if (hasLine) {
            canvas.setColor(colour);
            canvas.setStroke(new BasicStroke(
                    LINE, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, isDashed ? new float[] {7, 5} : null, 0));
            canvas.draw(path);
        }
    }

    void band(Graphics2D canvas, Shape outline) {
        canvas.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY));
        canvas.fill(outline);
    }

    void errorBar(Graphics2D canvas, double x, double top, double bottom) {
        canvas.setColor(colour);
        canvas.setStroke(new BasicStroke(1));
        canvas.draw(new Line2D.Double(x, top, x, bottom));
        canvas.draw(new Line2D.Double(x - CAP, top, x + CAP, top));
        canvas.draw(new Line2D.Double(x - CAP, bottom, x + CAP, bottom));
    }

    void mark(Graphics2D canvas, double x, double y) {
        if (markerSize > 0) {
            canvas.setColor(colour);
            canvas.fill(shape(x, y, markerSize));
        }
    }

    /** For a point with a warning, even on a line that has no other markers. */
    void hollowMark(Graphics2D canvas, double x, double y) {
        Shape shape = shape(x, y, Math.max(SMALLEST_HOLLOW, markerSize));
        canvas.setColor(Color.WHITE);
        canvas.fill(shape);
        canvas.setColor(colour);
        canvas.setStroke(new BasicStroke(1.2f));
        canvas.draw(shape);
    }

    private Shape shape(double x, double y, double size) {
        return switch (marker) {
            case 0 -> new Ellipse2D.Double(x - size / 2, y - size / 2, size, size);
            case 1 -> polygon(x, y, size, 4, Math.PI / 4);
            case 2 -> polygon(x, y, size, 3, 0);
            case 3 -> polygon(x, y, size, 4, 0);
            default -> polygon(x, y, size, 3, Math.PI);
        };
    }

    private static Shape polygon(double x, double y, double size, int corners, double turn) {
        double radius = (corners == 3 ? 0.72 : 0.64) * size;
        Path2D path = new Path2D.Double();
        path.moveTo(x + radius * Math.sin(turn), y - radius * Math.cos(turn));
        for (int k = 1; k < corners; k++) {
            double angle = turn + 2 * Math.PI * k / corners;
            path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        }
        path.closePath();
        return path;
    }
}
