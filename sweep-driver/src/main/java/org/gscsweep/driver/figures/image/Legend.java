package org.gscsweep.driver.figures.image;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import org.gscsweep.driver.figures.model.Figure;

/** The names of a panel's series. One name needs none, unless it gives the slope of a fitted line. */
final class Legend {
    private static final double SAMPLE = 22;
    private static final double GAP = 6;

    private final Figure.Curves curves;
    private final Lettering lettering;
    private final List<String> names;

    Legend(Figure.Curves curves, Lettering lettering) {
        this.curves = curves;
        this.lettering = lettering;
        List<String> all =
                curves.series().stream().map(Figure.Series::name).distinct().toList();
        boolean hasAFit = curves.series().stream().anyMatch(series -> series.style() == Figure.Style.DASHED);
        names = all.size() > 1 || hasAFit
                ? all.stream().filter(name -> !name.isEmpty()).toList()
                : List.of();
    }

    double width() {
        return names.isEmpty() ? 0 : SAMPLE + 3 * GAP + lettering.widest(names);
    }

    double rowHeight() {
        return 1.3 * lettering.size();
    }

    /** In so many columns. */
    double height(int columns) {
        return Math.ceil((double) names.size() / columns) * rowHeight();
    }

    void paint(Graphics2D canvas, double left, double top, int columns) {
        for (int k = 0; k < names.size(); k++) {
            int row = k / columns;
            double x = left + k % columns * width() + GAP;
            double y = top + (row + 0.5) * rowHeight();
            for (Figure.Series series : curves.series()) {
                if (series.name().equals(names.get(k))) {
                    Pen pen = Pen.of(series, curves);
                    pen.line(canvas, new Line2D.Double(x, y, x + SAMPLE, y));
                    pen.mark(canvas, x + SAMPLE / 2, y);
                }
            }
            lettering.across(canvas, names.get(k), x + SAMPLE + GAP, y, Lettering.LEFT);
        }
    }
}
