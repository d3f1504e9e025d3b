package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.gscsweep.driver.table.WarningColumn;
import org.gscsweep.kernel.Observables;

/** What a method found for a point, and how that is read. */
public final class Solution<R> {
    private final R result;
    private final Readout<R> readout;
    private final Observables observables;
    private final Optional<String> shortfall;

    /** @param shortfall why it did not converge */
    Solution(R result, Readout<R> readout, Observables observables, Optional<String> shortfall) {
        this.result = result;
        this.readout = readout;
        this.observables = observables;
        this.shortfall = shortfall;
    }

    /** The same averages, as part of another result. */
    <S> Solution<S> readAs(S whole, Readout<S> other) {
        return new Solution<>(whole, other, observables, shortfall);
    }

    Solution<R> fallingShort(String why) {
        return new Solution<>(result, readout, observables, Optional.of(why));
    }

    public Observables observables() {
        return observables;
    }

    public boolean converged() {
        return shortfall.isEmpty();
    }

    /** Adds its status and the measures that it has. */
    public void measure(Point point, Map<Measure, Object> measures) {
        measures.put(Measure.STATUS, (converged() ? Status.CONVERGED : Status.NOT_CONVERGED).text());
        shortfall.ifPresentOrElse(
                reason -> measures.put(Measure.MESSAGE, reason),
                () -> WarningColumn.text(observables.warnings())
                        .ifPresent(text -> measures.put(Measure.WARNING, text)));
        readout.measure(result, point, measures);
    }

    /** Writes its rows of an optional table that its method fills, and that the request for it named. */
    public void write(Table table, Point point, String id, Request request, RowSink sink) {
        if (readout.rows(table, point.template(), 1) > 0) {
            readout.write(result, table, point, id, request, sink);
        }
    }
}
