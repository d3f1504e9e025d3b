package org.gscsweep.driver.method;

import java.util.function.Function;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.kernel.internal.cost.Cost;

/** One optional table of results of type R: its size, its cost beyond that of writing it, and its rows. */
record Output<R>(Size size, Price price, Rows<R> rows) {
    interface Size {
        /** For a converged point; of {@code minima}, at least. */
        long of(PointTemplate template, int frames);
    }

    interface Price {
        Cost of(Point point, int frames);
    }

    interface Rows<R> {
        void write(R result, Point point, String id, Request request, RowSink sink);
    }

    /** Of one whose rows are only looked up. */
    Output(Size size, Rows<R> rows) {
        this(size, (point, frames) -> Cost.NONE, rows);
    }

    Output<R> costing(Price other) {
        return new Output<>(size, other, rows);
    }

    <S> Output<S> via(Function<S, ? extends R> part) {
        return new Output<>(
                size,
                price,
                (whole, point, id, request, sink) -> rows.write(part.apply(whole), point, id, request, sink));
    }
}
