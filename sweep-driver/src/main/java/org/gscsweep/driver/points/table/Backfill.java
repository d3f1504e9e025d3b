package org.gscsweep.driver.points.table;

import org.jspecify.annotations.Nullable;

/** What a column holds in the rows that were stored before it existed. It must depend on nothing but the row. */
public interface Backfill {
    Backfill NULL = row -> null;

    /** Null, or a value of the column's type. */
    @Nullable
    Object valueFor(OldRow row);
}
