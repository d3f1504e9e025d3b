package org.gscsweep.driver.figures.image;

import java.awt.Graphics2D;

/** One figure of a file, in units of half a point. */
interface Drawing {
    /** What its labels need to the left of its plot. */
    double leastIndent();

    /** Puts the plot's left edge here, so that plots above one another line up. */
    void indent(double left);

    double height();

    void paint(Graphics2D canvas);

    /** What it shows beside its axes. */
    String subject();
}
