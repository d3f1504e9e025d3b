package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.points.table.WarningColumn;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.Warning;

/** What a method found for a point. A method whose result is more than one set of averages extends it. */
public class Solution {
    private final Once<Observables> finder;
    private final Optional<String> shortfall;

    /** @param shortfall why it did not converge */
    Solution(Observables observables, Optional<String> shortfall) {
        this(() -> observables, shortfall);
    }

    /** For averages that are costly, and that its row does not need. */
    Solution(Supplier<Observables> finder, Optional<String> shortfall) {
        this.finder = new Once<>(finder);
        this.shortfall = shortfall;
    }

    /** The averages that make its tables, and usually its row. */
    public final Observables observables() {
        return finder.get();
    }

    Set<Warning> warnings() {
        return observables().warnings();
    }

    public final boolean converged() {
        return shortfall.isEmpty();
    }

    /** Why it did not converge. */
    public final Optional<String> shortfall() {
        return shortfall;
    }

    /** Adds its status and the columns that it has. */
    public void measure(Point point, Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, (converged() ? Status.CONVERGED : Status.NOT_CONVERGED).text());
        shortfall.ifPresentOrElse(
                reason -> measures.put(Measure.MESSAGE, reason),
                () -> WarningColumn.text(warnings()).ifPresent(text -> measures.put(Measure.WARNING, text)));
        fill(point, measures);
    }

    void fill(Point point, Map<Measure, Object> measures) {
        Columns.fill(observables(), point, measures);
    }

    /** Writes its rows, if it has any, of an optional table that the request for it named. */
    public final void write(Table table, Point point, String id, Request request, RowSink sink) {
        if (Methods.fills(table, point.template())) {
            write(table, new OutputRows(point, id, request, sink));
        }
    }

    void write(Table table, OutputRows rows) {
        rows.write(table, this::observables);
    }
}
