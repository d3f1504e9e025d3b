package org.gscsweep.driver.points.table;

import org.gscsweep.driver.common.Keywords;

/** Where a run stands. */
public enum RunStatus {
    RUNNING,
    FINISHED,
    INTERRUPTED,
    FAILED;

    public String text() {
        return Keywords.lowerCase(this);
    }
}
