package org.gscsweep.driver.sweepfigure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.analysis.PointCloud;
import org.gscsweep.driver.figure.Figure;
import org.gscsweep.driver.store.Snapshot;

/** Every figure that the points of one model can fill. */
public final class SuitedFigures {
    private SuitedFigures() {}

    public static List<Figure> of(PointCloud cloud, Snapshot snapshot) throws IOException {
        List<Figure> figures = new ArrayList<>(ProteinFigures.of(cloud));
        figures.addAll(SweepFigures.of(cloud));
        figures.addAll(StarFigures.of(cloud));
        if (figures.isEmpty() || PolymerBars.suit(cloud)) {
            PolymerBars.of(cloud).ifPresent(figures::add);
        }
        PhaseMap.of(cloud).ifPresent(figures::add);
        Hysteresis.of(cloud, snapshot).ifPresent(figures::add);
        figures.addAll(OutputFigures.of(cloud, snapshot));
        CollapseTimes.of(cloud, snapshot).ifPresent(figures::add);
        return figures;
    }
}
