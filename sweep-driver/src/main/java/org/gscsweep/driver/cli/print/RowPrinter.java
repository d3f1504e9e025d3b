package org.gscsweep.driver.cli.print;

import org.gscsweep.driver.points.table.RowSink;

/** Prints rows as they come, so that a result of any size needs little memory. */
public interface RowPrinter extends RowSink {
    void finish();
}
