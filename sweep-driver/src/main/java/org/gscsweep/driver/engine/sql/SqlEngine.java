package org.gscsweep.driver.engine.sql;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.store.Snapshot;

/** Runs a query in which each result table is a view of its own name. */
public interface SqlEngine extends AutoCloseable {
    /** Takes the result. Values are null, text, numbers, booleans, instants, or lists of those. */
    interface Receiver {
        RowSink begin(List<String> columns);
    }

    /** A fault in the query is a BadInputException. The further tables are held in memory, and go by their keys. */
    void run(Snapshot snapshot, Map<String, Findings.View> further, String query, Receiver receiver) throws IOException;

    @Override
    void close();
}
