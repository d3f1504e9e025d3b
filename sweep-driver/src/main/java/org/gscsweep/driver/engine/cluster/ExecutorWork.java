package org.gscsweep.driver.engine.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.BooleanSupplier;

/** What one Spark task does. It may be attempted several times, even at once; one attempt's result is delivered. */
public interface ExecutorWork<R extends Serializable> extends Serializable {
    /**
     * Does the work.
     *
     * @param cancelled true once this attempt is no longer wanted
     */
    R run(BooleanSupplier cancelled) throws IOException;
}
