package org.gscsweep.driver.solve;

import java.io.Serializable;
import org.gscsweep.kernel.Backend;
import org.jspecify.annotations.Nullable;

/**
 * How points are solved. None of it changes what a point means.
 *
 * @param timeLimitSeconds for one point; may be infinite
 * @param backend null for the fastest that works
 */
public record SolveSettings(
        double timeLimitSeconds, @Nullable Backend backend) implements Serializable {
    public Backend backendHere() {
        return backend != null ? backend : Backend.fastest();
    }

    /** Why the tuned back end is not in use, unless it is, or was not wanted. */
    public @Nullable String fallbackReason() {
        return backend == null ? Backend.OPENBLAS.problem().orElse(null) : null;
    }
}
