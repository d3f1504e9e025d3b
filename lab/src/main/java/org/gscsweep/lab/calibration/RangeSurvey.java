package org.gscsweep.lab.calibration;

import java.util.List;
import java.util.Map;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;

/** Draws points evenly from the range that users sweep, which docs/accuracy.md gives in numbers. */
public sealed interface RangeSurvey permits BeadSurvey, ProteinSurvey {
    static RangeSurvey of(Model model, long seed) {
        return model.equals(Models.BEADS) ? new BeadSurvey(seed) : new ProteinSurvey(model, seed);
    }

    List<Parameter> columns();

    /** The families take turns. A parameter that is left out has its default. */
    Map<Parameter, Object> next();
}
