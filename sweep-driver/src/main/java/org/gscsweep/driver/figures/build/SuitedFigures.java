package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.store.Snapshot;

/** Every figure that the points of one model can fill. */
public final class SuitedFigures {
    private SuitedFigures() {}

    public static List<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        List<Figure> figures = new ArrayList<>(ProteinFigures.of(results));
        figures.addAll(MutantFigures.of(results));
        figures.addAll(SweepFigures.of(results));
        figures.addAll(StarFigures.of(results));
        if (figures.stream().allMatch(figure -> figure.panels().get(0) instanceof Figure.Tracks)
                || PolymerBars.suit(results)) {
            PolymerBars.of(results).ifPresent(figures::add);
        }
        SizeMap.of(results).ifPresent(figures::add);
        figures.addAll(PairFigures.of(results, snapshot));
        figures.addAll(CondensationFigures.of(results, snapshot));
        figures.addAll(OutputFigures.of(results, snapshot));
        figures.addAll(SweepFigures.ofEnergies(results));
        Hysteresis.of(results, snapshot).ifPresent(figures::add);
        CollapseTimes.of(results, snapshot).ifPresent(figures::add);
        return figures;
    }
}
