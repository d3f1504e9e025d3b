package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.store.Snapshot;

/** Every figure that the points of one model can fill. */
public final class SuitedFigures {
    private SuitedFigures() {}

    public static List<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        List<Figure> figures = new ArrayList<>(PairFigures.of(results, snapshot));
        // In a screen of partners, the sizes are those of the first chains alone, and repeat for each partner.
        if (results.distinct(Parameter.PARTNER).size() == 1
                || results.distinct(Parameter.PARTNER).contains(null)) {
            figures.addAll(ofSizes(results));
        }
        figures.addAll(MassFigures.of(results, snapshot));
        figures.addAll(CondensationFigures.of(results, snapshot));
        figures.addAll(OutputFigures.of(results, snapshot));
        figures.addAll(SweepFigures.ofEnergies(results));
        Hysteresis.of(results, snapshot).ifPresent(figures::add);
        CollapseTimes.of(results, snapshot).ifPresent(figures::add);
        return figures;
    }

    private static List<Figure> ofSizes(ConvergedPoints results) {
        List<Figure> figures = new ArrayList<>(ProteinFigures.of(results));
        figures.addAll(MutantFigures.of(results));
        figures.addAll(SweepFigures.of(results));
        figures.addAll(StarFigures.of(results));
        if (figures.stream().allMatch(figure -> figure.panels().get(0) instanceof Figure.Tracks)
                || PolymerBars.suit(results)) {
            PolymerBars.of(results).ifPresent(figures::add);
        }
        SizeMap.of(results).ifPresent(figures::add);
        return figures;
    }
}
