package org.gscsweep.driver.cli.print;

import java.io.PrintWriter;
import org.gscsweep.driver.common.UserText;

/**
 * Where results and messages go.
 *
 * @param columns the width of the terminal behind {@code err}; 0 if it is not one
 */
public record Terminal(PrintWriter out, PrintWriter err, int columns) {
    public void notice(String text) {
        err.println("note: " + UserText.printable(text));
    }

    public void warning(String text) {
        err.println("warning: " + UserText.printable(text));
    }
}
