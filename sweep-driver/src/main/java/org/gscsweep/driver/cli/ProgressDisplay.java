package org.gscsweep.driver.cli;

import java.util.function.DoubleSupplier;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.engine.sweep.Progress;

/** A bar that redraws itself on a terminal, and a plain line now and then anywhere else. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final double REDRAW_SECONDS = 0.2;
    private static final double SHORTEST_LINE_GAP = 5;
    private static final double LONGEST_LINE_GAP = 300;

    private static final int BAR_WIDTH = 24;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Terminal terminal;
    private final DoubleSupplier clock;
    private double roundStart;
    private double lastShown;
    // A fall in the fraction starts a round, as the first update must.
    private double lastFraction = Double.POSITIVE_INFINITY;
    private double expectedEnd;
    private boolean barShown;
    private int failures;

    /** The clock reads seconds. */
    ProgressDisplay(Terminal terminal, DoubleSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    @Override
    public void update(long done, long total, double fraction) {
        double now = clock.getAsDouble();
        if (fraction < lastFraction) {
            roundStart = now;
            expectedEnd = now;
            lastShown = terminal.columns() > 0 ? Double.NEGATIVE_INFINITY : now;
        }
        // The rate is known only when a batch ends; in between, the estimate counts down.
        if (fraction != lastFraction && fraction > 0) {
            expectedEnd = roundStart + (now - roundStart) / fraction;
        }
        lastFraction = fraction;
        double gap = terminal.columns() > 0
                ? REDRAW_SECONDS
                : Math.max(SHORTEST_LINE_GAP, Math.min(LONGEST_LINE_GAP, (now - roundStart) / 10));
        if (now - lastShown >= gap) {
            lastShown = now;
            String left =
                    expectedEnd > now ? ", about " + NumberText.duration(Math.ceil(expectedEnd - now)) + " left" : "";
            show(
                    fraction,
                    (int) (100 * fraction + 1e-6) + "%  " + NumberText.count(done) + " of "
                            + NumberText.count(total, "point") + left);
        }
    }

    private void show(double fraction, String text) {
        if (terminal.columns() == 0) {
            terminal.err().println(text);
            return;
        }
        int filled = (int) Math.max(0, Math.min(BAR_WIDTH, Math.round(BAR_WIDTH * fraction)));
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text;
        terminal.err().print(CLEAR_LINE + UserText.abbreviate(line, Math.max(2, terminal.columns() - 1)));
        terminal.err().flush();
        barShown = true;
    }

    @Override
    public void notice(String text) {
        clear();
        terminal.notice(text);
    }

    @Override
    public void failure(String description) {
        if (++failures <= FAILURES_SHOWN) {
            clear();
            terminal.err().println(UserText.printable(description));
        } else if (failures == FAILURES_SHOWN + 1) {
            notice("more points are failing; `gsc status` lists them");
        }
    }

    @Override
    public void close() {
        clear();
    }

    void clear() {
        if (barShown) {
            terminal.err().print(CLEAR_LINE);
            terminal.err().flush();
            barShown = false;
        }
    }
}
