package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.GaussianState;

/** What a method found for a point. */
public interface Solution {
    /** Adds its status and the measures that it has. */
    void measure(Map<Measure, Object> measures);

    /** Writes its rows of an optional table, if it has any. */
    void write(Table table, String id, RowSink sink);

    /** Of a theory in equilibrium. */
    default Optional<GaussianState> equilibrium() {
        return Optional.empty();
    }
}
