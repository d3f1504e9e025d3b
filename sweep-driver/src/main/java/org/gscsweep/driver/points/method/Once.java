package org.gscsweep.driver.points.method;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly step that several tables need. It is taken at the first call, and one that failed is not tried again for the next table. */
final class Once<T> implements Supplier<T> {
    private final Supplier<T> step;
    private @Nullable T found;
    private @Nullable RuntimeException failure;

    Once(Supplier<T> step) {
        this.step = step;
    }

    @Override
    public synchronized T get() {
        if (found == null && failure == null) {
            try {
                found = step.get();
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        if (found == null) {
            throw Objects.requireNonNull(failure);
        }
        return found;
    }
}
