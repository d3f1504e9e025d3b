package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.gscsweep.driver.engine.sql.Queries;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * What {@code gsc plot} is to draw. Each of x, y, z and the error is a column or an SQL expression.
 *
 * @param z the colour of a map; null for curves
 * @param error null for the column that goes with y, if there is one
 * @param fit null for no fitted lines
 * @param measured points of the user's own, to lay over the curves
 */
public record PlotRequest(
        String table,
        Axis x,
        Axis y,
        @Nullable Axis z,
        List<String> by,
        @Nullable String error,
        @Nullable String where,
        String title,
        @Nullable FittedLaw fit,
        List<Figure.Series> measured) {
    public enum Spacing {
        AUTO,
        LINEAR,
        LOG
    }

    /** A null label stands for the symbol and the unit. */
    public record Axis(
            String text, Spacing spacing, @Nullable String label, Figure.Range range) {
        Axis spacedByDefault(Spacing usual) {
            return spacing == Spacing.AUTO ? new Axis(text, usual, label, range) : this;
        }
    }

    public Figure figure(Queries queries, Snapshot snapshot, Consumer<String> notices) throws IOException {
        PlotSource source = PlotSource.named(table, snapshot)
                .with(x.text)
                .with(y.text)
                .with(error)
                .with(z == null ? null : z.text);
        return z == null
                ? ColumnPlot.of(this, source, queries, snapshot, notices)
                : MapPlot.of(this, z, source, queries, snapshot, notices);
    }
}
