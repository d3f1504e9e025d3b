package org.gscsweep.driver.table;

import org.gscsweep.driver.common.Keywords;
import org.jspecify.annotations.Nullable;

/** How a point ended. */
public enum Status {
    CONVERGED,
    NOT_CONVERGED,
    FAILED;

    private final String text = Keywords.lowerCase(this);

    public String text() {
        return text;
    }

    /** From a stored value. */
    public static Status of(@Nullable Object text) {
        if (CONVERGED.text.equals(text)) {
            return CONVERGED;
        }
        return NOT_CONVERGED.text.equals(text) ? NOT_CONVERGED : FAILED;
    }
}
