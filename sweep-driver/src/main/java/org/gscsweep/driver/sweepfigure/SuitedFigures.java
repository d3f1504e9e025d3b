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
        figures.addAll(MutantFigures.of(cloud));
        figures.addAll(SweepFigures.of(cloud));
        figures.addAll(StarFigures.of(cloud));
        if (figures.stream().allMatch(figure -> figure.panels().get(0) instanceof Figure.Tracks)
                || PolymerBars.suit(cloud)) {
            PolymerBars.of(cloud).ifPresent(figures::add);
        }
        SizeMap.of(cloud).ifPresent(figures::add);
        figures.addAll(PairFigures.of(cloud, snapshot));
        figures.addAll(CondensationFigures.of(cloud, snapshot));
        figures.addAll(OutputFigures.of(cloud, snapshot));
        figures.addAll(SweepFigures.ofEnergies(cloud));
        Hysteresis.of(cloud, snapshot).ifPresent(figures::add);
        CollapseTimes.of(cloud, snapshot).ifPresent(figures::add);
        return figures;
    }
}
