package org.gscsweep.driver.solve;

import java.io.Serializable;
import java.util.Optional;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.method.Request;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.kernel.Backend;
import org.jspecify.annotations.Nullable;

/**
 * How points are solved. None of it changes what a point means.
 *
 * @param timeLimitSeconds for one point; may be infinite
 * @param backend null for the fastest that works
 */
public record SolveSettings(
        double timeLimitSeconds, @Nullable Backend backend, int frames) implements Serializable {
    public SolveSettings(double timeLimitSeconds, @Nullable Backend backend) {
        this(timeLimitSeconds, backend, Request.DEFAULT_FRAMES);
    }

    public SolveSettings withFrames(int count) {
        return new SolveSettings(timeLimitSeconds, backend, count);
    }

    public Backend backendHere() {
        return backend != null ? backend : Backend.fastest();
    }

    /** Why such a point is solved here more slowly than it could be. */
    public Optional<String> slowPath(PointTemplate template) {
        return Methods.of(template).slowPath(template, backend);
    }
}
