package org.gscsweep.driver.cli.print;

import java.util.List;
import org.gscsweep.driver.points.table.RowSink;

/** Prints rows as they come, so that a result of any size needs little memory. */
public interface RowPrinter extends RowSink {
    void finish();

    /** After {@link #finish}, the columns that were not printed because they are null in every row. */
    default List<String> leftOut() {
        return List.of();
    }
}
