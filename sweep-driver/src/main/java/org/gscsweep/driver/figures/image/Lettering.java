package org.gscsweep.driver.figures.image;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.Collection;
import org.gscsweep.driver.common.UserText;

/** Text of one size. It is drawn as text, so that a vector file's can be edited. */
record Lettering(Font font) {
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    // Of the font's size: half the height of a digit.
    private static final double ABOVE_THE_BASELINE = 0.35;

    Lettering sized(double size) {
        return new Lettering(font.deriveFont((float) size));
    }

    double size() {
        return font.getSize2D();
    }

    double width(String text) {
        return font.getStringBounds(UserText.printable(text), EXACT).getWidth();
    }

    double widest(Collection<String> texts) {
        return texts.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** No larger than will fit. */
    Lettering within(double room, String text) {
        return width(text) > room ? sized(size() * room / width(text)) : this;
    }

    /** Centred on y. The anchor is the share of its width that lies before x. */
    void across(Graphics2D canvas, String text, double x, double y, double anchor) {
        if (!text.isBlank()) {
            canvas.setColor(Color.BLACK);
            canvas.setFont(font);
            canvas.drawString(UserText.printable(text), (float) (x - anchor * width(text)), (float)
                    (y + ABOVE_THE_BASELINE * size()));
        }
    }

    /** The same, reading upwards. */
    void upwards(Graphics2D canvas, String text, double x, double y, double anchor) {
        AffineTransform level = canvas.getTransform();
        canvas.translate(x, y);
        canvas.rotate(-Math.PI / 2);
        across(canvas, text, 0, 0, anchor);
        canvas.setTransform(level);
    }
}
