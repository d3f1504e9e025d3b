package org.gscsweep.driver.points.table;

import java.util.List;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** How a point ended. */
public enum Status {
    CONVERGED,
    NOT_CONVERGED,
    FAILED;

    private static final List<Status> ALL = List.of(values());

    private final String text = Keywords.lowerCase(this);

    public String text() {
        return text;
    }

    /** From a stored value. */
    public static Status of(@Nullable Object text) {
        for (Status status : ALL) {
            if (status.text.equals(text)) {
                return status;
            }
        }
        throw new IllegalArgumentException("a point has the unknown status " + UserText.quote(String.valueOf(text)));
    }
}
