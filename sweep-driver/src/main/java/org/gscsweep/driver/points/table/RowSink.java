package org.gscsweep.driver.points.table;

import org.jspecify.annotations.Nullable;

/** Takes rows one at a time. The array may be reused after the call. */
public interface RowSink {
    void accept(@Nullable Object[] row);
}
