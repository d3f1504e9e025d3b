package org.gscsweep.driver.cli;

import org.gscsweep.driver.table.RowSink;

/** Prints rows as they come, so that a result of any size needs little memory. */
interface RowPrinter extends RowSink {
    void finish();
}
